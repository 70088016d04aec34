// One key as a member of a bound selector.
import { becomes, fails, gives, refuses } from "./case.mjs";

const AT = "const at = pathof<Shop>(); ";
const typescript = { typescript: true };
const jsx = { only: ["jsx", "tsx"] };

const reads = (name, expression, value, options) => gives(name, `${AT}export const r = ${expression}`, value, options);
/** Each line has one error. */
const misuses = (name, lines, code, options) =>
  fails(
    name,
    AT + lines.map(line => `\n${line};`).join(""),
    lines.map(() => code),
    options,
  );

export default [
  reads(
    "a member",
    '[at.email, at["opening-hours"], at[`tpl`], at[0], at["1"], at.größe]',
    ["email", "opening-hours", "tpl", "0", "1", "größe"],
    { literal: true },
  ),
  reads(
    "a key that a function or the macro has too",
    "[at.name, at.length, at.call, at.bracket, at.keys, at.toString, at.default]",
    ["name", "length", "call", "bracket", "keys", "toString", "default"],
    { literal: true },
  ),
  reads("beside a selector", "[at.items, at(s => s.items[0].n)]", ["items", "items.0.n"], { literal: true }),
  ...[
    ["pathof", ["a", "0", "a/b"], ["k", "2"]],
    ["pathof.bracket", ["a", "[0]", "a/b"], ["k", "[2]"]],
    ["pathof.quoted", ["a", "[0]", "a/b"], ['["k"]', "[2]"]],
    ["pathof.pointer", ["/a", "/0", "/a~1b"], ["/k", "/2"]],
    ["pathof.keys", [["a"], [0], ["a/b"]], [["k"], [2]]],
  ].flatMap(([form, fixed, dynamic]) => [
    gives(`${form}, bound`, `const p = ${form}<Shop>(); export const r = [p.a, p[0], p["a/b"]]`, fixed, {
      literal: true,
    }),
    becomes(`${form}, curried`, `[${form}<Shop>().a, ${form}<Shop>()[0], ${form}<Shop>()["a/b"]]`, fixed),
    gives(
      `${form}, dynamic`,
      `const p = ${form}<Shop>(), k = "k"; let n = 2; export const r = [p[k], ${form}()[n++], n]`,
      [...dynamic, 3],
    ),
  ]),
  gives(
    "a key is turned into text once",
    "let n = 0; const k = { toString: () => n++ }; export const r = [pathof.bracket()[k], pathof.quoted()[k], pathof.bracket(s => s.a[k]), pathof.quoted()[[k][0]], n]",
    ["0", '["1"]', "a.2", '["3"]', 4],
  ),
  reads("optional", "[at?.a, at?.[0], pathof?.().b, pathof()?.c]", ["a", "0", "b", "c"], { literal: true }),
  reads(
    "wrapped",
    "[(at).a, at!.b, (at as any).c, (at.d as string), at.e!, at[<any>'f'], (at?.g)!, (pathof<Shop>() as any).h]",
    ["a", "b", "c", "d", "e", "f", "g", "h"],
    { only: ["ts"] },
  ),
  gives(
    "a key has the this, arguments and yield of its place",
    `${AT}function* f() { return [at[this.k], at[arguments[0]], at[yield], at[f.name], at[0, 1]] } const g = f.call({ k: "a" }, "b"); g.next(); export const r = g.next("c").value`,
    ["a", "b", "c", "f", "1"],
  ),
  reads(
    "inside a key or a value",
    "[at[at.a], at(s => s.b[at.c]), at[at(s => s.d)], conditionof(s => s.e === at.f).value]",
    ["a", "b.c", "d", "f"],
  ),
  gives(
    "inside what is dropped",
    `${AT}const n = 1; export const r = [pathof(at.a, s => s.b), nameof(() => at.c), pathof(() => at[n]), pathof.bracket(() => at.d)]`,
    ["b", "c", "at.1", "at.d"],
  ),
  gives(
    "read next to what is assigned, deleted or called",
    `${AT}const o = { d: 1, f: x => x, K: Array }; 
o[at.a] = at.b; o[at.a] += at.c; delete o[at.d]; const [v = at.e] = [], { [at.a]: w = at.z } = o; [o[at.g]] = [at.h]; for (const i in at.j) o.i = i;
export const r = [o.a, o.d, v, w, o.g, o.i, o[at.f](at.k), new o[at.K](at.l), String.raw${"`${at.m}`"}, typeof at.n, !at.o, ...at.p]`,
    ["bc", undefined, "e", "bc", "h", "0", "k", ["l"], "m", "string", false, "p"],
  ),
  gives(
    "read by every statement",
    `${AT}const seen = []; if (at.a) seen.push(1); while (at.b) break; do break; while (at.c); for (at.d; at.e; at.f) break;
switch (at.g) { case at.g: seen.push(2) } try { throw at.h } catch (e) { seen.push(e) } l: at.i;
class A { [at.j] = at.k; [at.m](x = at.n) { return at.o + x } } const { length } = at.pq;
export const r = [seen, new A().j, new A().m(), length, (() => at.s)()]`,
    [[1, 2, "h"], "k", "on", 2, "s"],
  ),
  gives(
    "at the start of a statement",
    `const p = pathof.keys<Shop>(), at = pathof()\nlet n = 0\np[n++]\nat[n++]\nfunction f() { at["use strict"]; return(at).a }\nexport const r = [n, f()]`,
    [2, "a"],
  ),
  reads(
    "in JSX",
    "<a name={at.a} {...{ b: at.b }}>{at.c}</a>",
    { type: "a", props: { name: "a", b: "b" }, children: ["c"] },
    jsx,
  ),
  reads("shadowed", "[(at => at.a)({ a: 1 }), { at: { b: 2 } }.at.b, at.at]", [1, 2, "at"]),
  gives(
    "named in types",
    `${AT}type A = typeof at.a; type B = typeof at.a.length; interface I { [at.b]: 1 } const c: typeof at.c = at.c; export const r = c`,
    "c",
    typescript,
  ),

  misuses(
    "a further member",
    [
      "at.a.«b",
      "at.a.«length",
      "at.a[«0]",
      "at[n].«b.c",
      "at?.a.«b",
      "at.a?.«b",
      "(at.a).«b",
      "(at?.a).«b",
      "at.a.«b = 1",
      "at.a.«b++",
      "[at.a.«b] = []",
      "at.a.«trim()",
      "pathof().a.«b",
    ],
    "PO110",
  ),
  misuses(
    "a further member, through types",
    ["at.a!.«b", "(at.a as any).«b", "(at.a satisfies string).«b = 1"],
    "PO110",
    typescript,
  ),
  ...[
    ["at.customer.«email", "at(o => o.customer.email)"],
    ['at.items[«0][n]?.["a-b"][n + 1][o]', 'at(o => o.items[0][n]["a-b"][...][...])'],
    ["at.a.«b.c = 1", "at(o => o.a.b.c)"],
    ["pathof.bracket().a.«b", "pathof.bracket<Model>()(o => o.a.b)"],
  ].map(([code, suggests]) => fails(`the selector for ${code.replace("«", "")}`, AT + code, "PO110", { suggests })),
  ...[
    ["at.items.«map(String)", "at(o => o.items)"],
    ["at.a.«b.trim().length", "at(o => o.a.b)"],
  ].map(([code, suggests]) =>
    fails(`a method in ${code.replace("«", "")}`, AT + code, "PO110", {
      suggests,
      says: "Call this method on your data",
    }),
  ),
  misuses(
    "called",
    [
      "«at.a()",
      "«at.call(null, s => s.a)",
      "«at.a?.()",
      "«at?.a()",
      "(«at.a)()",
      "«at[n]()",
      "«at.a`b`",
      "(«at.a)`b`",
      "new «at.a",
      "new («at.a)(1)",
      "«pathof().a()",
    ],
    "PO108",
    { suggests: "at.name" },
  ),
  misuses(
    "changed",
    [
      "«at.a = 1",
      "«at[n] += 1",
      "«at.a ??= 1",
      "(«at.a) = 1",
      "((«at.a)) = 1",
      "«at.a++",
      "--(«at.a)",
      "delete «at.a",
      "delete («at.a)",
      "delete «at?.a",
      "«pathof().a = 1",
    ],
    "PO108",
  ),
  misuses(
    "a target in a pattern or a loop",
    [
      "[«at.a] = []",
      "[«at.a = 1] = []",
      "[...«at.a] = []",
      "[(«at.a)] = []",
      "({ a: «at.a } = {})",
      "({ a: [«at.a = 1] } = {})",
      "({ ...«at.a } = {})",
      "for («at.a in {})",
      "for («at.a of [])",
      "for ((«at.a) of [])",
      "for ([«at.a] of [])",
    ],
    "PO108",
  ),
  misuses(
    "changed or called, through types",
    [
      "«at.a! = 1",
      "(«at.a as any) = 1",
      "(<any>«at.a) = 1",
      "«(at as any).a = 1",
      "(«at.a satisfies string)++",
      "[(«at.a as any)] = []",
      "for ((«at.a as any) of [])",
      "delete («at.a as any)",
      "«at.a!()",
      "«at.a<T>()",
      "«at.a<T>`b`",
      "new («at.a as any)",
    ],
    "PO108",
    { only: ["ts"] },
  ),
  misuses(
    "taken apart or tested",
    ["const { a } = «at", "({ a: n } = «at)", "({ ...«at })", '"a" in «at', "if («at)", "n[«at]"],
    "PO108",
  ),
  misuses("as a component", ["<«at.A />", "<«at.a.B></at.a.B>"], "PO108", jsx),
  refuses("only pathof gives keys", "[«nameof().a, «accessorof().a, «conditionof().a]", ["PO108", "PO108", "PO108"]),
  fails("a bound nameof gives none", "const name = nameof<Shop>(); «name.a", "PO108"),
  fails(
    "the key rules hold",
    `${AT}at[«"a.b"]; at.«constructor; at.«__proto__; at[«-1]; at[«1.5]; class A { #p; q = at.«#p }`,
    ["PO401", "PO401", "PO402", "PO306", "PO306", "PO304"],
  ),
  fails("as a selector, or in a named one", `${AT}at(«at.a); const pick = s => s[«at.a]; at(pick)`, ["PO204", "PO309"]),
];
