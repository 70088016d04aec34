import { gives } from "./case.mjs";

/** `code` sets `mine` by calling its own `pathof`, which must be left alone. */
const shadows = (name, code, options) =>
  gives(
    `shadowed by ${name}`,
    `const own = () => 7; let mine;\n${code}\nexport const r = [mine, pathof<Shop>(s => s.b)]`,
    [7, "b"],
    { keepsName: true, ...options },
  );
const CALL = "pathof(s => s.a)";
const typescript = { typescript: true };

export default [
  gives(
    "a name written with an escape",
    String.raw`const fi\u0065ld = p\u0061thof(); export const r = field(s => s.a)`,
    "a",
  ),
  shadows("a parameter", `mine = (pathof => ${CALL})(own);`),
  shadows("a pattern's name", `mine = (({ a: [pathof] = [own] }) => ${CALL})({});`),
  shadows("a rest's name", `mine = ((...[pathof]) => ${CALL})(own);`),
  shadows("a block's const", `{ const pathof = own; mine = ${CALL} }`),
  shadows(
    "a var further down",
    `mine = (function () { const f = () => ${CALL}; if (own) { var pathof = own } return f() })();`,
  ),
  shadows("a hoisted function", `mine = (() => { return ${CALL}; function pathof() { return 7 } })();`),
  shadows("a function's own name", `mine = (function pathof(again) { return again ? 7 : ${CALL} })();`),
  shadows(
    "a class's own name",
    "mine = (class pathof { static keys() { return 7 } static f() { return pathof.keys(s => s.a) } }).f();",
  ),
  shadows("a catch", `try { throw own } catch (pathof) { mine = ${CALL} }`),
  shadows("a loop", `for (const pathof of [own]) mine = ${CALL};`),
  shadows("a switch's let", `switch (1) { default: let pathof = own; mine = ${CALL} }`),
  shadows("a static block's var", `class A { static { var pathof = own; mine = ${CALL} } }`),
  shadows("a setter's parameter", `({ set a(pathof) { mine = ${CALL} } }).a = own;`),
  shadows(
    "a parameter property",
    `class A { constructor(private pathof: any) { mine = ${CALL} } } new A(own);`,
    typescript,
  ),
  shadows("a namespace's const", `namespace N { const pathof = own; mine = ${CALL} }`, typescript),
  gives(
    "members and labels of that name",
    "const o = { pathof: 1, nameof() { return 2 } }; pathof: for (;;) break pathof; export const r = [o.pathof, o.nameof()]",
    [1, 2],
    { keepsName: true },
  ),
  gives(
    "not shadowed in a default by the body's var",
    `function f(a = ${CALL}) { var pathof; return a } export const r = f()`,
    "a",
    { keepsName: true },
  ),
  gives(
    "not shadowed in a method's computed name",
    `const o = { [${CALL}](pathof) {} }; export const r = Object.keys(o)`,
    ["a"],
    { keepsName: true },
  ),
  gives(
    "not shadowed in a switch's subject",
    `let v; switch (v = ${CALL}) { default: let pathof } export const r = v`,
    "a",
    { keepsName: true },
  ),
  gives("not shadowed after a block", `{ const pathof = 1 } export const r = ${CALL}`, "a", { keepsName: true }),
  gives(
    "a bound selector's name in types",
    "const field = pathof<Shop>(); type F = (field: string) => typeof field; interface I { field(field: 1): void } let f: typeof field; export const r = field(s => s.a)",
    "a",
    typescript,
  ),
  gives(
    "a bound selector's name as an element",
    "const input = pathof<Shop>(); export const r = <input input={input(s => s.a)}></input>",
    { type: "input", props: { input: "a" }, children: [] },
    { only: ["jsx", "tsx"] },
  ),
  gives(
    "a bound selector shadowed",
    "const field = pathof<Shop>(); export const r = [[s => 7].map(field => field(s => s.a))[0], field(s => s.b)]",
    [7, "b"],
  ),
  gives(
    "bound selectors of one name",
    "const f = pathof<Shop>(); function g() { const f = pathof.bracket<Shop>(); return f(s => s.a[0]) } export const r = [f(s => s.a[0]), g()]",
    ["a.0", "a[0]"],
  ),
  gives("a key that shadows the parameter", "export const r = pathof<Shop>(s => s.a[[4].map(s => s + 1)[0]])", "a.5"),
  gives(
    "keys named as generated code names things",
    'const key = 1, key0 = "k", model = "m", value = "v"; export const r = [pathof.bracket(s => s[key][key0]), accessorof(s => s[model][value][key0]).get({ m: { v: { k: 3 } } })]',
    ["[1].k", 3],
  ),
  gives(
    "globals shadowed",
    'function f(String, JSON, Array, undefined, k) { return [pathof.quoted(s => s[k]), pathof.pointer(s => s[k])] } export const r = f(0, 0, 0, 0, "a/b")',
    ['["a/b"]', "/a~1b"],
  ),
];
