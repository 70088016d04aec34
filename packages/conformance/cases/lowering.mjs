// What SWC rewrites before a plugin runs: decorators, `using`, namespaces and enums.
import { fails, gives } from "./case.mjs";

const typescript = { typescript: true };
const TAG = "const seen: unknown[] = []; const Tag = (x?: unknown) => (..._: any[]) => { seen.push(x) };\n";
const USING = "using file = null;\n";
const OWN = "const own = x => Object.assign(() => x, { a: x, [Symbol.dispose]() {} }), seen = [], at = pathof();\n";
const LOOP = "for (using at of [own(1)]) seen.push(at.a);";
const MEMBER = "nameof.member()";

const decorated = (versions, make) =>
  versions
    .map(decorators => make({ decorators, only: ["ts"] }))
    .map(each => ({ ...each, name: `${each.name}, ${each.decorators}` }));
const STANDARD = ["standard", "2022-03"];
const ALL = ["legacy", ...STANDARD];

/** SWC takes the variable of such a loop to fill the block around it. */
const besideLoop = (name, code, seen) =>
  gives(`a bound selector beside a loop with using, ${name}`, `${OWN}${code}\nexport const r = seen`, seen, {
    only: ["ts", "js"],
  });

export default [
  ...decorated(ALL, options =>
    gives(
      "a decorated class's name",
      `${TAG}@Tag() class Cart { static s = seen.push(nameof(() => Cart)); m() { return [nameof(() => Cart), pathof(() => Cart.a.b)] } } export const r = [nameof(() => Cart), seen.find(Boolean), new Cart().m(), pathof.keys(() => (Cart as any)[seen.length - 1])]`,
      ["Cart", "Cart", ["Cart", "Cart.a.b"], ["Cart", 1]],
      options,
    ),
  ),
  ...decorated(ALL, options =>
    gives(
      "a decorated class's name in its members' decorators",
      `${TAG}@Tag() class _Cart { @Tag(nameof(() => _Cart)) m() {} } export const r = [seen[0], nameof(() => _Cart)]`,
      ["_Cart", "_Cart"],
      options,
    ),
  ),
  ...decorated(ALL, options =>
    gives(
      "this and super in a decorated class's static members",
      `${TAG}class Base {} @Tag() class Cart extends Base { static s = seen.push(pathof(() => this.a), nameof(() => super.b), pathof(() => super.b.c)); static { seen.push(pathof(() => this.d)) } } export const r = seen.filter(Boolean)`,
      ["a", "b", "b.c", "d"],
      options,
    ),
  ),
  ...decorated(ALL, options =>
    gives(
      "a decorated method's name",
      `${TAG}@Tag() class Cart { @Tag() save() { return ${MEMBER} } @Tag() static get total() { return ${MEMBER} } } export const r = [new Cart().save(), Cart.total]`,
      ["save", "total"],
      options,
    ),
  ),
  ...decorated(STANDARD, options =>
    gives(
      "a decorated private method's name",
      `${TAG}let set; class Cart { @Tag() #save() { return [1].map(() => ${MEMBER})[0] } @Tag() get #g() { return ${MEMBER} } @Tag() set #s(v) { set = ${MEMBER} } go() { this.#s = 1; return [this.#save(), this.#g, set] } } export const r = new Cart().go()`,
      ["#save", "#g", "#s"],
      options,
    ),
  ),
  ...decorated(ALL, options =>
    gives(
      "a decorator is outside its member",
      `${TAG}const o = { outer() { class A { @Tag(${MEMBER}) m() {} @Tag(${MEMBER}) f = 1 } } }; o.outer(); export const r = seen`,
      ["outer", "outer"],
      options,
    ),
  ),
  ...decorated(ALL, options =>
    fails(
      "no member's name in a decorated field",
      `${TAG}@Tag() class A { @Tag() f = «${MEMBER}; static s = «${MEMBER} }`,
      ["PO602", "PO602"],
      options,
    ),
  ),
  ...decorated(ALL, options =>
    gives(
      "selectors in decorators",
      `${TAG}const at = pathof(), n = 1; @Tag(at(s => s.a[n])) class A { @Tag([pathof.bracket(s => s[n]), nameof.type<B.C>(), pathof(() => seen.length)]) f = 1 } export const r = seen`,
      [["[1]", "C", "seen.length"], "a.1"],
      options,
    ),
  ),

  ...decorated(ALL, options =>
    fails(
      "an error in a decorator",
      `${TAG}class A {\n@Tag(pathof(s => «s)) f = 1;\n@Tag(pathof.«dots(s => s.a)) g = 1 }`,
      ["PO301", "PO107"],
      options,
    ),
  ),

  gives(
    "bindings and a named selector below using",
    `${USING}const n = 1, at = pathof(), pick = s => s.b; /* let */ const to = pathof.keys(); export const r = [at(s => s.a[n]), to(pick)]`,
    ["a.1", ["b"]],
    { only: ["ts", "js"] },
  ),
  gives(
    "a binding below using in a function",
    `function f() { ${USING}const at = pathof(); return at(s => s.a) } export const r = f()`,
    "a",
    { only: ["ts", "js"] },
  ),
  fails(
    "what is no local const below using",
    `${USING}let /* const */ a = «pathof(); var b = «pathof(); let pick = s => s.a; pathof(«pick); export const c = «pathof()`,
    ["PO108", "PO108", "PO204", "PO108"],
    { only: ["ts", "js"] },
  ),

  gives(
    "the variable of a loop with using shadows a bound selector",
    `${OWN}for (using at of [own(1)]) seen.push(at(s => s.a), at.a);
function f() { const to = pathof(); for (using to of [own(4)]) { seen.push(to(s => s.a)) } for (using other of [null]) seen.push(to.b); return to.c }
export const r = [seen, at.d, at(s => s.e), f()]`,
    [[1, 1, 4, "b"], "d", "e", "c"],
    { only: ["ts", "js"] },
  ),
  besideLoop(
    "in a block, a function and a switch",
    `{ seen.push(at.a); ${LOOP} { seen.push(at(s => s.b)) } }
(() => { if (own) named: ${LOOP} seen.push(at.c) })();
switch (1) { case 1: seen.push(at.d); ${LOOP} default: seen.push(at.e) }`,
    ["a", 1, "b", 1, "c", "d", 1, "e"],
  ),
  besideLoop(
    "in blocks that each have one",
    `{ ${LOOP} { for (const n of [0]) ${LOOP} seen.push(at.a) } seen.push(at.b) }`,
    [1, 1, "a", "b"],
  ),
  // Both variables hold 1, since for ES5 SWC itself reads the loop's in the place of the other.
  besideLoop("inside another", `{ for (using at of [own(1)]) { ${LOOP} seen.push(at.a) } seen.push(at.b) }`, [
    1,
    1,
    "b",
  ]),
  besideLoop(
    "with a nearer bound selector",
    `{ const at = pathof.pointer(); { ${LOOP} seen.push(at.a) } } { ${LOOP} seen.push(at.b) }`,
    [1, "/a", 1, "b"],
  ),
  ...Object.entries({
    "a parameter": body => `(function ({ at }) { ${body} })({ at: own(1) })`,
    "an arrow's parameter": body => `((...[at]) => { ${body} })(own(1))`,
    "a var": body => `(() => { { var at = own(1) } ${body} })()`,
    "a using": body => `{ using at = own(1); ${body} }`,
    "a loop's const": body => `for (const at of [own(1)]) ${body}`,
    "a catch": body => `try { throw own(1) } catch (at) { ${body} }`,
    "a switch's let": body => `switch (1) { case 1: let at = own(1); default: ${body} }`,
    "a function": body => `{ at.a = 1; ${body} function at() {} }`,
    "a class's own name": body => `(class at { static a = 1; static { ${body} } })`,
  }).map(([name, shadow]) =>
    besideLoop(`shadowed by ${name}`, `${shadow(`{ ${LOOP} seen.push(at.a) }`)}; { ${LOOP} seen.push(at.b) }`, [
      1,
      1,
      1,
      "b",
    ]),
  ),
  besideLoop(
    "that awaits",
    `async function f() { seen.push(at.a); for (await using at of []); }
async function g() { seen.push(at.b); for await (await using at of []); }
async function h() { seen.push(at.c); for (await using at of [own(1)]) seen.push(at.a) }
f(); g(); h();`,
    ["a", "b", "c", 1],
  ),
  gives(
    "an import and a named selector beside a loop with using",
    `import { pathof as path } from "pathof.macro"; const pick = s => s.a, seen = [path(s => s.b)];
{ for (using path of []); for (using pick of []); seen.push(path(pick)) } export const r = seen`,
    ["b", "a"],
    { only: ["ts", "js"] },
  ),
  fails(
    "a key that uses the parameter beside a loop with using",
    "pathof(s => s.a[(() => { for (using s of []); return «s.b })()])",
    "PO307",
    { only: ["ts", "js"] },
  ),

  ...decorated(ALL, options =>
    gives(
      "members in decorators",
      `${TAG}const at = pathof(), n = 1; @Tag(at.a) class A { @Tag([at[n], at["b"], pathof.keys().c, () => { const d = at.d; return d }].map(x => x.call?.() ?? x)) m() {} [at.h] = at.g } export const r = [seen, new A().h]`,
      [[["1", "b", ["c"], "d"], "a"], "g"],
      options,
    ),
  ),
  fails("a member as a decorator", "const at = pathof(); @«at.a class A { @«at.b m() {} }", ["PO108", "PO108"], {
    decorators: "2022-03",
    only: ["ts"],
  }),
  gives(
    "members in a namespace and an enum",
    "const at = pathof(); namespace N { export const k = at.a, p = at[k] } enum E { A = 'b', B = String(at.c).length } export const r = [N.k, N.p, at[E.A], E.B]",
    ["a", "a", "b", 1],
    typescript,
  ),
  fails("a member as an alias", "const at = pathof(); import k = «at.a; export const r = k", "PO108", {
    typescript: true,
    not: ["swc"],
  }),

  gives(
    "selectors that a namespace exports",
    "namespace N { export const n = 1, pick = (s: any) => s.a; export function f(s: any) { return s.b } export const all = [pathof(pick), pathof(f)]; export namespace M { export const inner = nameof(pick) } } export const r = [N.all, N.M.inner]",
    [["a", "b"], "a"],
    typescript,
  ),
  gives(
    "a namespace's variables as roots, keys and witnesses",
    "namespace N { export const shop = { a: 1 }, n = 2; export const all = [pathof(() => shop.a), pathof.bracket(s => s.a[n]), pathof(shop, s => s.a)] } export const r = N.all",
    ["shop.a", "a[2]", "a"],
    typescript,
  ),
  gives(
    "two namespaces with one name for their selectors",
    "namespace A { export const pick = (s: any) => s.a; export const p = pathof(pick) } namespace B { export const pick = (s: any) => s.b; export const p = pathof(pick) } export const r = [A.p, B.p]",
    ["a", "b"],
    typescript,
  ),
  fails(
    "what a namespace exports, but is no selector",
    "namespace N { export const pick = (s: any) => s.a, n = 1; pathof(«n); pathof(«N.pick); pathof(s => «pick.a); export const at = «pathof() }",
    ["PO204", "PO204", "PO302", "PO108"],
    typescript,
  ),
  fails("a namespace's let", "namespace N { export let pick = (s: any) => s.a; pathof(«pick) }", "PO204", {
    typescript: true,
    not: ["macro", "babel"],
  }),
  gives(
    "an enum's own members in its initializers",
    "enum E { A = 1, B = nameof(() => A).length + pathof(() => A).length } export const r = E.B",
    2,
    typescript,
  ),
  gives(
    "a parameter property",
    "class A { constructor(public v = 1, public n = nameof(() => v)) {} } export const r = new A().n",
    "v",
    typescript,
  ),
];
