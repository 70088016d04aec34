import { fails, gives, refuses } from "./case.mjs";

const typescript = { typescript: true };
const blind = { macroIsBlind: true };
const FROM = 'from "pathof.macro";';
const REQUIRE = 'require("pathof.macro")';

export default [
  gives("a default import", `import p ${FROM} export const r = p<Shop>(s => s.a)`, "a", { literal: true }),
  gives("default by name", `import { default as p } ${FROM} export const r = p.bracket(s => s.a[0])`, "a[0]"),
  gives("an export named by a string", `import { "pathof" as p } ${FROM} export const r = p(s => s.a)`, "a"),
  gives("two aliases", `import { pathof, pathof as p } ${FROM} export const r = [pathof(s => s.a), p(s => s.b)]`, [
    "a",
    "b",
  ]),
  gives(
    "swapped names",
    `import { pathof as nameof, nameof as pathof } ${FROM} export const r = [pathof(s => s.a.b), nameof(s => s.a.b)]`,
    ["b", "a.b"],
  ),
  gives(
    "two statements",
    `import p ${FROM} import { nameof } ${FROM} export const r = [p(s => s.a.b), nameof(s => s.a.b)]`,
    ["a.b", "b"],
  ),
  gives("an import below its use", `export const r = pathof(s => s.a); import { pathof } ${FROM}`, "a"),
  gives("an unused import", `import { pathof } ${FROM} export const r = 1`, 1, { literal: true }),
  gives("an import of nothing", `import "pathof.macro"; import {} ${FROM} export const r = 1`, 1, { literal: true }),
  gives(
    "the name as mere text",
    'export const r = ["pathof.macro", `pathof.macro`, { "pathof.macro": 1 }, String("pathof.macro")].length',
    4,
    { keepsName: true },
  ),
  gives(
    "a type among the values",
    `import { pathof, type Ref } ${FROM} type P = typeof pathof; export const r = pathof((s: Ref<Shop>) => s.a)`,
    "a",
    typescript,
  ),
  gives(
    "a type imported like a value",
    `import { pathof, Ref } ${FROM} interface R extends Ref<Shop> {} export const r = pathof((s: Ref<Shop>) => s.a)`,
    "a",
    typescript,
  ),
  gives(
    "a type-only import",
    `import type { Ref } ${FROM} import { pathof } ${FROM} export const r = pathof((s: Ref<Shop>) => s.a)`,
    "a",
    typescript,
  ),
  gives(
    "types re-exported",
    `export type { Ref } ${FROM} export { type Leaves } ${FROM} import { pathof } ${FROM} export const r = pathof(s => s.a)`,
    "a",
    typescript,
  ),
  gives("an import type", 'type R = import("pathof.macro").Ref<Shop>; export const r = 1', 1, typescript),
  gives("a namespace used only in types", `import * as m ${FROM} type R = m.Ref<Shop>; export const r = 1`, 1, {
    ...typescript,
    ...blind,
  }),
  gives("require", `const { pathof } = ${REQUIRE}; export const r = pathof(s => s.a)`, "a"),
  gives(
    "require, aliased twice",
    `const { pathof: p, pathof: q, default: d } = ${REQUIRE}; export const r = [p(s => s.a), q(s => s.b), d(s => s.c)]`,
    ["a", "b", "c"],
  ),
  gives("require with var", `var { pathof } = ${REQUIRE}; export const r = pathof(s => s.a)`, "a"),
  gives(
    "require in a function",
    `function f() { const { pathof } = ${REQUIRE}; return pathof(s => s.a) } export const r = f()`,
    "a",
  ),
  gives(
    "require among other declarators",
    `const a = 1, { pathof } = ${REQUIRE}, { nameof } = ${REQUIRE}, b = 2; export const r = [a, pathof(s => s.a.b), nameof(s => s.a.b), b]`,
    [1, "a.b", "b", 2],
  ),
  gives(
    "require as the body of an if",
    `if (true) var { pathof } = ${REQUIRE}; else throw 1; export const r = pathof(s => s.a)`,
    "a",
  ),
  gives(
    "require of a template",
    "const { pathof } = require(`pathof.macro`); export const r = pathof(s => s.a)",
    "a",
    blind,
  ),

  fails("a namespace import", `import * as «m ${FROM} export const r = m.pathof(s => s.a)`, "PO101", blind),
  fails("a whole require", `const «m = ${REQUIRE}; export const r = m.pathof(s => s.a)`, "PO101"),
  fails("import equals", `import «m = ${REQUIRE}; export const r = m.pathof(s => s.a)`, "PO101", {
    ...typescript,
    ...blind,
  }),
  fails("a re-export", 'export { pathof } from «"pathof.macro"', "PO102", blind),
  fails("a re-export of all", 'export * from «"pathof.macro"', "PO102", blind),
  fails("a re-export as a namespace", 'export * as m from «"pathof.macro"', "PO102", blind),
  fails(
    "a re-export beside an import",
    `import { nameof } ${FROM} export { pathof as p } from «"pathof.macro"`,
    "PO102",
  ),
  fails("an exported require", 'export const { pathof } = require(«"pathof.macro")', "PO102"),
  fails("a dynamic import", 'export const r = import(«"pathof.macro")', "PO103", blind),
  fails("a member of a require", `export const r = «${REQUIRE}.pathof(s => s.a)`, "PO104", blind),
  fails("a require with a rest", `const «{ ...all } = ${REQUIRE}`, "PO104", blind),
  fails("a require with a default", `const «{ pathof = 1 } = ${REQUIRE}`, "PO104", blind),
  fails("a require with a nested pattern", `const «{ pathof: { bracket } } = ${REQUIRE}`, "PO104", blind),
  fails("an unknown export", `import { «pathOf } ${FROM} export const r = pathOf(s => s.a)`, "PO105"),

  refuses("passed as a value", "[s => s.a].map(«pathof)", "PO106"),
  refuses("a style as a value", "«pathof.bracket", "PO106"),
  refuses("in a shorthand property", "{ «pathof }", "PO106"),
  refuses("typeof at run time", "typeof «nameof", "PO106"),
  refuses("with new", "new «pathof(s => s.a)", "PO106"),
  refuses("as a tag", "«pathof`a`", "PO106"),
  refuses("as a key", "[][«pathof]", "PO106"),
  refuses("as an argument of itself", "pathof(s => s.a[«pathof])", "PO106"),
  fails("given another name", "const p = «pathof", "PO106"),
  fails("exported", "export { «pathof }", "PO106"),
  fails("exported as the default", "export default «pathof", "PO106"),
  fails("assigned", `let { pathof } = ${REQUIRE}; «pathof = null`, "PO106"),
  fails("assigned in a pattern", `let { pathof } = ${REQUIRE}; [{ a: [...«pathof] = [] }] = []`, "PO106"),
  fails("as a component", `import P ${FROM} export const r = <«P></P>`, "PO106", { only: ["jsx", "tsx"] }),
  fails("as a component's owner", "export const r = <«pathof.bracket />", "PO106", { only: ["jsx", "tsx"] }),
  refuses("an unknown style", "pathof.«brackets<Shop>(s => s.a)", "PO107"),
  refuses("through call", "pathof.«call(null, s => s.a)", "PO107"),
  refuses("a computed style", "pathof[«style](s => s.a)", "PO107"),
  refuses("a style of nameof", "nameof.«bracket(s => s.a)", "PO107"),
  refuses("a style of accessorof", "accessorof.«bracket(s => s.a)", "PO107"),
  fails("every error of a file", "pathof(s => «s);\npathof(s => s.ok);\nnameof(s => s[«0]);\nconst p = «pathof", [
    "PO301",
    "PO601",
    "PO106",
  ]),
];
