import { gives, refuses } from "./case.mjs";

export default [
  gives(
    "gets and sets",
    "const a = accessorof<Shop>()(s => s.cats[0].id), m = { cats: [{ id: 1 }] }; a.set(m, 5); export const r = [a.path, a.get(m), m]",
    ["cats.0.id", 5, { cats: [{ id: 5 }] }],
  ),
  gives(
    "get is null-safe",
    "const { get } = accessorof(s => s.a.b); export const r = [{}, { a: null }, null, undefined, { a: { b: 0 } }].map(get)",
    [undefined, undefined, undefined, undefined, 0],
  ),
  gives("set returns nothing", "export const r = accessorof(s => s.a).set({}, 1)", undefined),
  gives(
    "set needs the parent",
    "let e; try { accessorof(s => s.a?.b).set({}, 1) } catch (error) { e = error.name } export const r = e",
    "TypeError",
  ),
  gives(
    "dynamic keys are captured once",
    "let n = 0; const a = accessorof(s => s[n++][n++]), m = [[0, 1]]; a.set(m, 7); export const r = [a.path, a.get(m), a.get(m), n]",
    ["0.1", 7, 7, 2],
  ),
  gives(
    "one for each turn of a loop",
    "const all = []; for (var i = 0; i < 2; i++) all.push(accessorof(s => s[i])); export const r = all.map(a => a.get([5, 6]))",
    [5, 6],
  ),
  gives(
    "an awkward key stays text",
    'const a = accessorof(s => s["a b`${c}"]), m = {}; a.set(m, 1); export const r = m',
    { "a b`${c}": 1 },
  ),
  gives("it has three members", "export const r = Object.keys(accessorof(s => s.a))", ["path", "get", "set"]),
  refuses("a closure", "accessorof(«() => shop.a)", "PO206"),
];
