import { becomes, fails, gives, refuses, yields } from "./case.mjs";

const typescript = { typescript: true };
const modules = { only: ["ts", "js"] };
const ENUM = 'enum Color { Red, Blue = "b", "Dark Red" = 1.5 }';
const MEMBER = "nameof.member()";

export default [
  becomes("the last key", "nameof<Shop>(s => s.cats[0].feed)", "feed"),
  gives(
    "a dynamic key on the way is dropped",
    "let n = 0; export const r = [nameof(s => s.cats[n++][pathof(t => t.a)].feed), n]",
    ["feed", 0],
  ),
  refuses("an index", "nameof<Shop>(s => s.cats[«0])", "PO601"),
  refuses("a string that spells an index", 'nameof(s => s.cats[«"0"])', "PO601"),
  refuses("a dynamic key", "nameof(s => s.cats[«n])", "PO601"),
  refuses("the parameter", "nameof(s => «s)", "PO301"),
  fails("a private name in a selector", "class A { #id; f() { return nameof(s => s.«#id) } }", "PO304"),

  gives("a variable", "const count = 1; export const r = nameof(() => count)", "count"),
  gives(
    "a variable that shadows another",
    "const u = 1; function f() { const a = u; { const u = 2; return [nameof(() => u), a] } } export const r = f()",
    ["u", 1],
  ),
  gives("a variable with a number", "function f(v, v_0) { return nameof(() => v_0) } export const r = f()", "v_0"),
  gives(
    "an imported variable",
    'import { api as client } from "./api"; export const r = nameof(() => client)',
    "client",
  ),
  becomes(
    "nothing in a closure is evaluated",
    '[nameof(() => missing), nameof(() => missing?.a[boom()]["b c"]), { at: nameof(() => missing.at) }]',
    ["missing", "b c", { at: "at" }],
  ),
  becomes("a closure as a function", "nameof(function () { return this.title })", "title"),
  gives("a named closure", "const pick = () => count; export const r = nameof(pick)", "count"),
  gives(
    "a private name",
    "class A { #id = 1; f() { return nameof(() => this.#id) } } export const r = new A().f()",
    "#id",
  ),
  gives(
    "a member of super",
    'const o = { f() { return [nameof(() => super.save), nameof(() => super["a b"])] } }; export const r = o.f()',
    ["save", "a b"],
  ),
  gives(
    "a namespace's export",
    "namespace N { export const a = 1; export const b = nameof(() => a) } export const r = N.b",
    "a",
    typescript,
  ),
  refuses("this alone", "nameof(() => «this)", "PO301"),
  refuses("an index in a closure", "nameof(() => list[«0])", "PO601"),
  refuses("a dynamic key in a closure", "nameof(() => list[«n])", "PO601"),
  refuses("a call in a closure", "nameof(() => «get().name)", "PO303"),
  refuses("a literal in a closure", "nameof(() => «1)", "PO305"),

  gives("an enum member by selector", `${ENUM} export const r = nameof<typeof Color>(c => c.Red)`, "Red", typescript),
  gives(
    "an enum member by closure",
    `${ENUM} export const r = [nameof(() => Color.Red), nameof(() => Color.Blue), nameof(() => Color["Dark Red"]), nameof(() => Color)]`,
    ["Red", "Blue", "Dark Red", "Color"],
    typescript,
  ),
  gives(
    "an enum member among comments and wrappers",
    `${ENUM} export const r = [nameof(() => /* a.b */ (Color // c.d\n . Red)! /* e.f */), nameof(function () { return Color.Blue as A.B; })]`,
    ["Red", "Blue"],
    typescript,
  ),
  gives("a member of an enum member", `${ENUM} export const r = nameof(() => Color.Blue.length)`, "length", typescript),
  refuses("several in a closure", "nameof(() => «[a, b])", "PO503"),

  gives(
    "a getter, through a callback",
    `class A { get total() { return [1].map(() => ${MEMBER})[0] } } export const r = new A().total`,
    "total",
  ),
  gives(
    "a class's members",
    `let set; class A { m(a = ${MEMBER}) { return a } static s() { return ${MEMBER} } set t(v) { set = ${MEMBER} } #p() { return ${MEMBER} } *"a b"() { yield ${MEMBER} } 1() { return this.#p() + ${MEMBER} } } const a = new A(); a.t = 0; export const r = [a.m(), A.s(), set, ...a["a b"](), a[1]()]`,
    ["m", "s", "t", "a b", "#p1"],
  ),
  gives(
    "an object's members",
    `let set; const o = { m() { return ${MEMBER} }, get g() { return ${MEMBER} }, set s(v) { set = ${MEMBER} }, constructor() { return ${MEMBER} } }; o.s = 0; export const r = [o.m(), o.g, set, o.constructor()]`,
    ["m", "g", "s", "constructor"],
  ),
  gives(
    "the nearest member",
    `const o = { outer() { function f() { return ${MEMBER} } const i = { inner() { return ${MEMBER} }, p: () => ${MEMBER} }; return [f(), i.inner(), i.p()] } }; export const r = o.outer()`,
    ["outer", "inner", "outer"],
  ),
  gives(
    "a computed name is outside its member",
    `const o = { outer() { return [{ [${MEMBER}]() {} }, class { static [${MEMBER}]() {} }].map(x => "outer" in x) } }; export const r = o.outer()`,
    [true, true],
  ),
  refuses("outside any member", `«${MEMBER}`, "PO602"),
  fails("in a plain function", `function f() { return «${MEMBER} }`, "PO602"),
  fails(
    "in a constructor, a field and a static block",
    `const o = { m() { class A { constructor() { «${MEMBER} } } class B { f = () => «${MEMBER} } class C { static { «${MEMBER} } } } }`,
    ["PO602", "PO602", "PO602"],
  ),
  fails("under a computed name", `class A { [k]() { «${MEMBER} } } const o = { get ["a"]() { return «${MEMBER} } }`, [
    "PO603",
    "PO603",
  ]),
  fails("with an argument", "class A { m() { nameof.member(«this) } }", "PO209"),
  refuses("not called", "«nameof.member", "PO106"),

  gives(
    "a numbered name beside its stem",
    "function Form() { const town = 1, town_2 = 2; return [nameof(() => town_2), town + town_2] } export const r = Form()",
    ["town_2", 3],
  ),
  becomes("a member of import.meta", "nameof(() => import.meta.env.API_URL)", "API_URL", modules),
  refuses("import.meta alone", "nameof(() => «import.meta)", "PO311", modules),
  yields(
    "a binding in a key that is dropped",
    "nameof(s => s.cats[(() => { const at = pathof(); return at(x => x.k) })()].feed)",
    "feed",
  ),
];
