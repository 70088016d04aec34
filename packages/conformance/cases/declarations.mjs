// What TypeScript's declarations, and functions in sloppy blocks, hide and do not hide.
import { fails, gives } from "./case.mjs";

const AT = "const at = pathof<Shop>();\n";
const OWN = "const own: any = () => 7;\n";
const typescript = { typescript: true };
/** Babel's own output does not let the blocks of a namespace see each other. */
const merged = { typescript: true, not: ["macro", "babel"] };
/** The SWC plugin takes its scopes from SWC, which resolves these names otherwise. */
const notInSwc = { not: ["swc"] };
const sloppy = { only: ["cjs"] };

const besides = (name, code) => [
  gives(`not shadowed by ${name}`, `${AT}${code}\nexport const r = at(s => s.a)`, "a", typescript),
  gives(
    `not shadowed in a function by ${name}`,
    `${AT}function make() { ${code}\nreturn at(s => s.a) } export const r = make()`,
    "a",
    typescript,
  ),
];

export default [
  ...besides("the parameter of a method's overload", "class Cart { add(at: number): void; add(n: any) {} }"),
  ...besides("the parameter of a constructor's overload", "class Cart { constructor(at: number); constructor() {} }"),
  ...besides("the parameter of a function's overload", "function add(at: number): void; function add() {}"),
  ...besides("the parameter of an abstract method", "abstract class Cart { abstract add({ at }: any): void }"),
  ...besides("an enum's member", "enum Word { at }"),
  gives(
    "a selector with overloads",
    "function pick(s: Shop): 1; function pick(s: any) { return s.a } export const r = pathof(pick)",
    "a",
    typescript,
  ),
  gives(
    "shadowed by an enum's member",
    `${AT}enum Word { at = 2, next = at + 1 } export const r = [Word.next, at(s => s.a)]`,
    [3, "a"],
    typescript,
  ),
  gives(
    "shadowed by an enum's member that is written as a string",
    `${AT}enum Word { "at" = 2, next = at + 1 } export const r = [Word.next, at(s => s.a)]`,
    [3, "a"],
    { ...typescript, ...notInSwc },
  ),
  gives(
    "shadowed by a member from the enum's other block",
    `${AT}enum Word { at = 2 } enum Word { next = at + 1 } export const r = [Word.next, at(s => s.a)]`,
    [3, "a"],
    { ...typescript, ...notInSwc },
  ),

  gives(
    "a bound selector beside a namespace of types",
    `${AT}namespace at { export type Key = 1; interface Row {} namespace Deep.Er {} } export const r = at(s => s.a)`,
    "a",
    typescript,
  ),
  gives(
    "not shadowed by a namespace of types",
    `${AT}namespace Shelf { namespace at { export type Key = 1 } export const n = at(s => s.a) } export const r = Shelf.n`,
    "a",
    { ...typescript, ...notInSwc },
  ),
  gives(
    "a selector beside a namespace of types",
    "const pick = (s: any) => s.a; namespace pick { export type Key = 1 } export const r = pathof(pick)",
    "a",
    typescript,
  ),
  gives(
    "shadowed by a namespace of values",
    `${AT}namespace Shelf { namespace at { export const n = 7 } export const n = at.n } export const r = Shelf.n`,
    7,
    typescript,
  ),
  gives(
    "shadowed by the last part of a namespace's name",
    `${AT}namespace Shelf.at { export const n = 7; export const m = at.n } export const r = [Shelf.at.m, at(s => s.a)]`,
    [7, "a"],
    typescript,
  ),
  gives(
    "shadowed by what the namespace's other block exports",
    `${AT}${OWN}namespace Shelf { export const at = own } namespace Shelf { export const n = at(s => s.a) } export const r = Shelf.n`,
    7,
    { ...merged, not: [...merged.not, ...notInSwc.not] },
  ),
  gives(
    "not shadowed by what the namespace's other block keeps to itself",
    `${AT}namespace Shelf { const at = 7; export const m = at } namespace Shelf { export const n = at(s => s.a) } export const r = [Shelf.m, Shelf.n]`,
    [7, "a"],
    typescript,
  ),
  gives(
    "shadowed by a member that is only declared",
    `${AT}${OWN}namespace Shelf { export declare const at: any; Object.assign(Shelf, { at: own }); export const n = at(s => s.a) } export const r = Shelf.n`,
    7,
    merged,
  ),
  gives(
    "a selector that the namespace's other block exports",
    "namespace Shelf { export function pick(s: any) { return s.a } } namespace Shelf { export const n = pathof(pick) } export const r = Shelf.n",
    "a",
    { ...typescript, ...notInSwc },
  ),

  gives(
    "shadowed in sloppy code by a function in a block",
    `${AT}function make() { if (true) { function at() { return 7 } } return at(s => s.a) } export const r = make()`,
    7,
    { ...sloppy, ...notInSwc },
  ),
  gives(
    "shadowed in sloppy code by a function that is an if's body",
    `${AT}function make() { if (true) function at() { return 7 } return at(s => s.a) } export const r = make()`,
    7,
    { ...sloppy, ...notInSwc },
  ),
  gives(
    "not shadowed in a module by a function in a block",
    `${AT}function make() { { function at() {} } return at(s => s.a) } export const r = make()`,
    "a",
    { only: ["js", "ts"] },
  ),
  gives(
    "not shadowed in a strict function by a function in a block",
    `${AT}function make() { "use care"; "use strict"; { function at() {} } return at(s => s.a) } export const r = make()`,
    "a",
    sloppy,
  ),
  gives(
    "not shadowed in a class by a function in a block",
    `${AT}class Cart { static make() { { function at() {} } return at(s => s.a) } } export const r = Cart.make()`,
    "a",
    sloppy,
  ),
  gives(
    "not shadowed in sloppy code by a generator or an async function in a block",
    `${AT}function make() { { function* at() {} } { async function at() {} } return at(s => s.a) } export const r = make()`,
    "a",
    sloppy,
  ),
  gives(
    "a function in a block does not pass a let, a class or a catch's pattern",
    `${AT}function make() { { let at; { function at() {} } } { class at {} { function at() {} } } try {} catch ({ at }) { { function at() {} } } return at(s => s.a) } export const r = make()`,
    "a",
    sloppy,
  ),
  gives(
    "a function in a block passes a catch's name",
    `${AT}function make() { try { throw 0 } catch (at) { { function at() { return 7 } } } return at(s => s.a) } export const r = make()`,
    7,
    // Nor is esbuild's output right for this one.
    { ...sloppy, not: ["swc", "unplugin"] },
  ),
  gives(
    "a function in a block leaves a bound selector of its name alone",
    `${AT}{ function at() {} } export const r = at(s => s.a)`,
    "a",
    sloppy,
  ),
  gives(
    "so does a function that is an if's body",
    `${AT}if (false) function at() {} export const r = at(s => s.a)`,
    "a",
    { ...sloppy, not: ["macro", "babel", "swc"] },
  ),
  gives(
    "not shadowed in a strict file by a function in a block",
    `"use strict"; const { pathof } = require("pathof.macro"); function make() { { function pathof() {} } return pathof(s => s.a) } exports.r = make()`,
    "a",
    { ...sloppy, keepsName: true },
  ),
  gives(
    "another directive leaves code sloppy",
    `${AT}function make() { "use care"; { function at() { return 7 } } return at(s => s.a) } export const r = make()`,
    7,
    { ...sloppy, ...notInSwc },
  ),
  fails(
    "a var that a function in a sloppy block assigns",
    "var pick; { function pick(s) { return s.b } } export const r = pathof(«pick)",
    "PO205",
    sloppy,
  ),
  gives(
    "a selector declared in a sloppy block",
    "{ function pick(s) { return s.a } } export const r = pathof(pick)",
    "a",
    sloppy,
  ),
  gives(
    "selectors of one name in two sloppy blocks",
    "const r = []; { function pick(s) { return s.a } r.push(pathof(pick)) } { function pick(s) { return s.b } r.push(pathof(pick)) } exports.r = r",
    ["a", "b"],
    { ...sloppy, ...notInSwc },
  ),
  fails(
    "a selector that a function in a sloppy block replaces",
    "function pick(s) { return s.a } { function pick(s) { return s.b } } export const r = pathof(«pick)",
    "PO205",
    sloppy,
  ),
  fails(
    "a parameter is not replaced by a function in a sloppy block",
    "function make(pick) { { function pick(s) { return s.b } } return pathof(«pick) }",
    "PO204",
    sloppy,
  ),
];
