// What an engine that edits text could get wrong about the code around a call.
import { fails, gives } from "./case.mjs";

const MANY = Array.from({ length: 300 }, (_, n) => n);
const jsx = { only: ["jsx", "tsx"] };

export default [
  gives(
    "statements without semicolons",
    "const log = []\nlet n = 1\npathof.keys(s => s.a).forEach(k => log.push(k))\nn = 2\npathof(s => s[n]).split().forEach(k => log.push(k))\nn = 2\naccessorof(s => s[n]).set(log, 0)\nexport const r = log",
    ["a", "2", 0],
  ),
  gives(
    "a removal between statements without semicolons",
    'const log = []\nlet a = log\nimport { pathof } from "pathof.macro";\n[1].forEach(n => log.push(n))\na = log\nconst f = pathof();\n(a).push(2)\nexport const r = log',
    [1, 2],
  ),
  gives(
    "the body of an if",
    "const log = []; if (false) pathof.keys(s => s.a).forEach(k => log.push(k))\nelse pathof.keys(s => s.b).forEach(k => log.push(k))\nexport const r = log",
    ["b"],
  ),
  gives(
    "an object as an arrow's body",
    "export const r = [() => pathof(s => ({ a: s.b })), () => conditionof(s => s.a > 1).value].map(f => f())",
    [{ a: "b" }, 1],
  ),
  gives(
    "an object that starts a statement",
    "const m = {}; accessorof(s => s.a).set(m, 1); pathof(s => ({ a: s.a, b: s.b })); export const r = m",
    { a: 1 },
  ),
  gives(
    "operators around a call",
    "const n = 1; export const r = [pathof(s => s.a[n]).length * 2, typeof pathof(s => s.a), pathof(s => s.a)in{ a: 1 }, !pathof.bracket(s => s[n]), `${pathof(s => s[n])}`, pathof(s => s.ab)?.[1]]",
    [6, "string", true, false, "1", "b"],
  ),
  gives(
    "a call over several lines after return",
    "function f(n) { return pathof(\n  s =>\n    s.a[\n n\n ],\n) } export const r = f(1)",
    "a.1",
  ),
  gives(
    "a key that reads as a directive",
    'function f() { pathof(s => s["use strict"]); return this !== undefined } exports.r = f(); const { pathof } = require("pathof.macro")',
    true,
    { only: ["cjs"] },
  ),
  gives(
    "in defaults, keys, cases and fields",
    "class A { f = pathof(s => s.f); static [pathof(s => s.k)] = 1 } const { [pathof(s => s.x)]: x = pathof(s => s.d) } = {}; let hit; switch ('c') { case pathof(s => s.c): hit = 1 } export const r = [new A().f, A.k, x, hit]",
    ["f", 1, "d", 1],
  ),
  gives(
    "after text that is not ASCII",
    'const é = "😀名"; /* 😀 */ export const r = [é, pathof(s => s.é[é]["😀"]), é]',
    ["😀名", "é.😀名.😀", "😀名"],
  ),
  fails("an error after text that is not ASCII", 'const é = "😀名"; /* 😀 */ pathof(s => s.é[«"😀."])', "PO401"),
  gives(
    "hundreds of calls and bound selectors",
    `${MANY.map(n => `const f${n} = pathof();`).join("")} export const r = [${MANY.map(n => `f${299 - n}(s => s.a[${n}])`)}]`,
    MANY.map(n => `a.${n}`),
    { literal: true, only: ["ts"] },
  ),
  gives(
    "in JSX",
    "const n = 1; export const r = <a b={pathof(s => s.a)} {...pathof(s => ({ c: s[n] }))}>{pathof(s => s['<&>'])}</a>",
    { type: "a", props: { b: "a", c: "1" }, children: ["<&>"] },
    jsx,
  ),
  gives(
    "the macro's name as JSX text",
    'export const r = <a b="pathof.macro">pathof.macro</a>',
    { type: "a", props: { b: "pathof.macro" }, children: ["pathof.macro"] },
    { ...jsx, keepsName: true },
  ),
  gives(
    "JSX in a function selector's key",
    "export const r = pathof(function (s) { return s[(<a>{/**/}</a>).type] })",
    "a",
    jsx,
  ),
  gives(
    "a pragma above the import",
    '"use client";\n/** @jsx make */\nimport { pathof } from "pathof.macro";\nfunction make(type, props) { return props.n }\nexport const r = <a n={pathof(s => s.a)} />',
    "a",
    jsx,
  ),
];
