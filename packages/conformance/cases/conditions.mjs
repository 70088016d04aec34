import { becomes, fails, gives, refuses } from "./case.mjs";

const MIRRORS = { "===": "===", "!==": "!==", "==": "==", "!=": "!=", "<": ">", "<=": ">=", ">": "<", ">=": "<=" };

export default [
  ...Object.entries(MIRRORS).flatMap(([operator, mirror]) => [
    becomes(`path ${operator} value`, `conditionof<Shop>(s => s.tier.level ${operator} 2)`, {
      path: "tier.level",
      operator,
      value: 2,
    }),
    gives(
      `value ${operator} path`,
      `const min = 2; export const r = conditionof<Shop>(s => min ${operator} s.tier.level)`,
      { path: "tier.level", operator: mirror, value: 2 },
    ),
  ]),
  gives(
    "any value",
    "const o = { a: 1 }; export const r = [conditionof(s => s.a === o.a + 1), conditionof(s => (0, o) == s.a), conditionof(s => s.a != null), conditionof(s => s.a === nameof(t => t.b))].map(c => c.value)",
    [2, { a: 1 }, null, "b"],
  ),
  gives(
    "left to right",
    "let n = 0; export const r = [conditionof(s => s[n++] < n++), conditionof(s => n++ < s[n++])]",
    [
      { path: "0", operator: "<", value: 1 },
      { path: "3", operator: ">", value: 2 },
    ],
  ),
  gives(
    "wrappers and an enum",
    "enum Tier { Gold = 3 } export const r = conditionof<Shop>(s => { return ((s.tier!) as Tier) >= Tier.Gold })",
    { path: "tier", operator: ">=", value: 3 },
    { typescript: true },
  ),
  gives(
    "named selectors with literals",
    'const a = s => s.a > -1.5, b = s => "x" === s.a, c = s => s.a == null, d = s => s.a !== undefined; export const r = [conditionof(a), conditionof(a), conditionof(b), conditionof(c), conditionof(d)].map(x => x.value)',
    [-1.5, -1.5, "x", null, undefined],
  ),
  fails("a named selector with a variable", "const pick = s => s.a > «min; conditionof(pick)", "PO309"),
  ...["s.a", "s.a + 1", "s.a > 1 && s.b < 2", "!s.a", '"a" in s'].map(body =>
    refuses(`no comparison in ${body}`, `conditionof(s => «${body})`, "PO606"),
  ),
  refuses("two paths", "conditionof(s => s.a > «s.b)", "PO607"),
  refuses("the parameter in a value on the left", "conditionof(s => f(«s) > s.b)", "PO607"),
  refuses("no path on either side", "conditionof(s => «a > 1)", "PO302"),
  refuses("a call in the path", "conditionof(s => 1 < «s.size())", "PO303"),
  refuses("this in a function's value", "conditionof(function (s) { return s.a > «this.min })", "PO308"),
  refuses("a key that dot cannot carry", 'conditionof(s => s[«"a.b"] > 1)', "PO401"),
];
