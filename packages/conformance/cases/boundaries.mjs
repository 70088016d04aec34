// Inputs that lie just to one side of a rule, where a slip in its condition would show and the plainer cases would not.
import { becomes, fails, gives, refuses, yields } from "./case.mjs";

const typescript = { typescript: true };
const standard = { typescript: true, decorators: "standard" };
/** SWC hands its plugins these in another form. */
const notInSwc = { not: ["swc"] };
const MEMBER = "nameof.member()";

export default [
  gives(
    "a require of something more is not the macro's",
    'export const r = (require => require("pathof.macro", "b"))((...names) => names.length)',
    2,
    { only: ["ts", "js"], keepsName: true, macroIsBlind: true },
  ),
  fails("a require into an array", 'const «[pathof] = require("pathof.macro")', "PO104", { macroIsBlind: true }),
  fails("a require with a computed key", 'const «{ ["pathof"]: at } = require("pathof.macro")', "PO104", {
    macroIsBlind: true,
  }),
  fails("a require that is exported by import", 'export import macro = require(«"pathof.macro")', "PO102", {
    only: ["ts"],
    macroIsBlind: true,
    ...notInSwc,
  }),
  refuses("the members that nameof has", "nameof.«typo(s => s.a)", "PO107", { suggests: "nameof.type" }),
  refuses("the other member that it has", "nameof.«typo(s => s.a)", "PO107", { suggests: "nameof.member" }),
  refuses("the members that pathof has", "pathof.«typo(s => s.a)", "PO107", { suggests: "pathof.bracket" }),
  refuses("a member is named when it is not called", "«nameof.member", "PO106", { suggests: "nameof.member" }),
  refuses("so is the other", "«nameof.type", "PO106", { suggests: "nameof.type" }),

  refuses("a bad selector with options gets one error", 'pathof((s, «t) => s.a, { case: "snake" })', "PO206"),
  refuses("bad options stop before the path is read", 'pathof(s => s.a(), { case: «"kebab" })', "PO203"),
  refuses("a bad witness stops before the selector is read", "pathof(«get(), (s, t) => s.a)", "PO202"),
  refuses("options that are an array", 'pathof()(s => s.a, «["snake"])', "PO203"),
  refuses("a letter case that is a variable", "pathof(s => s.a, { case: «snake })", "PO203"),
  refuses("a statement after the return", "pathof(s => «{ return s.a; s.b })", "PO208"),
  fails("a variable that is assigned twice and is no function", "let pick = 1; pick = 2; pathof(«pick)", "PO204"),

  ...["1 ", "0X1F", "0O7", "0B1"].map(key =>
    refuses(`dot refuses ${JSON.stringify(key)} after a step`, `pathof(s => s.a[«"${key}"])`, "PO401"),
  ),
  gives(
    "a tagged template is no import's source",
    'import { pathof } from "pathof.macro"; export const r = (require => require`pathof.macro`)(() => 7)',
    7,
    { only: ["ts", "js"], keepsName: true },
  ),
  refuses("the first of two bad keys", 'pathof(s => s[«"a.b"]["c.d"])', "PO401"),
  refuses("a label that is a BigInt", "pathof(s => («{ 1n: s.a }))", "PO501"),
  becomes("letters whose cases alternate", 'pathof(s => s.ĀāĂă, { case: "snake" })', "āā_ăă"),
  becomes("the same, raised", 'pathof(s => s.Ăă.ăĂ, { case: "pascal" })', "Ăă.ĂĂ"),
  becomes("a key that starts as a directive does, as a value", 'pathof(s => s["use it"])', "use it"),

  gives(
    "a named comparison with each kind of literal",
    "const a = s => s.a === true, b = s => s.a === null, c = s => s.a === 1n; export const r = [conditionof(a).value, conditionof(b).value, conditionof(c).value]",
    [true, null, 1n],
  ),
  fails("a named comparison with a regular expression", "const a = s => s.a === «/a/; conditionof(a)", "PO309"),
  gives(
    "an inline comparison with an undefined of the user's",
    "export const r = (undefined => conditionof(s => s.a === undefined).value)(7)",
    7,
  ),
  gives(
    "this in a method inside a function selector's key",
    'export const r = pathof(function (s) { return s[({ k: "a", m() { return this.k } }).m()] })',
    "a",
  ),
  fails(
    "this as an element in a function selector's key",
    "pathof(function (s) { return s[<«this.Key />] })",
    "PO308",
    {
      only: ["jsx", "tsx"],
    },
  ),
  fails("a bound selector as a component", "const At = pathof(); <«At />", "PO108", { only: ["jsx", "tsx"] }),

  gives(
    "the target of new.target is no variable",
    "const target = pathof(); function F() { return new.target } export const r = [F(), target(s => s.a)]",
    [undefined, "a"],
  ),
  gives(
    "a bound selector's name in a class's types",
    "const at = pathof<Shop>(); class A<T> {} class B extends A<typeof at> implements Pick<typeof at, never> { m(): typeof at | void {} } export const r = at(s => s.a)",
    "a",
    typescript,
  ),
  gives(
    "a bound selector's name as the key of a field with no code",
    "const at = pathof<Shop>(); abstract class A { declare [at]: 1; abstract [at]: 1 } export const r = at(s => s.a)",
    "a",
    { ...typescript, ...notInSwc },
  ),
  gives(
    "a bound selector's name in an export of types",
    "const at = pathof<Shop>(); type at = 1; export type { at }; export { type at as other }; export const r = at(s => s.a)",
    "a",
    typescript,
  ),
  fails("a private field is no member", `({ m() { class A { #a = «${MEMBER} } } })`, "PO602"),
  fails("nor is an accessor field", `({ m() { class A { accessor a = «${MEMBER} } } })`, "PO602", {
    ...standard,
    ...notInSwc,
  }),
  gives(
    "a class expression's decorator is inside the method around it",
    `let r0; const Log = (x: string): any => { r0 = x; return () => {} }; ({ build() { return @Log(${MEMBER}) class {} } }).build(); export const r = r0`,
    "build",
    standard,
  ),

  yields("super, with no name of its own", "({ m() { return pathof(() => super.a) } }).m()", "a"),
  becomes("a root written with an escape", String.raw`[nameof(() => \u0061b), pathof(() => \u0061b.c)]`, [
    "ab",
    "ab.c",
  ]),
  ...["false", "this"].map(type =>
    refuses(`no name in the type ${type}`, `«nameof.type<${type}>()`, "PO608", typescript),
  ),
  becomes("a type after an assertion", "nameof.type!<Shop>()", "Shop", typescript),
  becomes("a comment straight after a type's name", "nameof.type<Shop/* > */>()", "Shop", typescript),
  becomes(
    "a template in a template in a type",
    "nameof.type<A<`${`>`}`, '${', `${{ a: `}>` }['a']}`>>()",
    "A",
    typescript,
  ),
];
