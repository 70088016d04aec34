import { becomes, gives, refuses } from "./case.mjs";

const nest = (depth, inner) => (depth === 0 ? inner : [nest(depth - 1, inner)]);

export default [
  becomes("an array", "pathof<Shop>(s => [s.id, s.owner.email])", ["id", "owner.email"]),
  becomes("an object", "pathof.bracket<Shop>(s => ({ first: s.cats[0], both: [s.a, s.b] }))", {
    first: "cats[0]",
    both: ["a", "b"],
  }),
  becomes(
    "in every style",
    "[pathof.quoted(s => [s['a.b']]), pathof.pointer(s => ({ a: s.a })), pathof.keys(s => [s.a[0], s.b])]",
    [['["a.b"]'], { a: "/a" }, [["a", 0], ["b"]]],
  ),
  becomes("names", "nameof<Shop>(s => { return { a: [s.x.y, { b: s.z }] } })", { a: ["y", { b: "z" }] }),
  becomes("any fixed label", String.raw`pathof(s => ({ "a-b": s.a, 0x10: s.b, class: s.c, '"\n': s.d }))`, {
    "a-b": "a",
    16: "b",
    class: "c",
    '"\n': "d",
  }),
  becomes("as const", "pathof<Shop>(s => [s.a, { b: s.b! } satisfies B] as const)", ["a", { b: "b" }], {
    typescript: true,
  }),
  becomes("nothing", "pathof(s => [[], {}])", [[], {}]),
  gives(
    "dynamic keys, left to right",
    "let n = 0; export const r = pathof(s => ({ b: s[n++], a: [s[n++], s[n++]] }))",
    { b: "0", a: ["1", "2"] },
  ),
  becomes("64 deep", `pathof(s => ${"[".repeat(64)}s.a${"]".repeat(64)})`, nest(64, "a")),
  refuses("65 deep", `pathof(s => ${"[".repeat(64)}«[s.a]${"]".repeat(64)})`, "PO502"),
  ...[
    "[...s.a]",
    "[s.a, , s.b]",
    "{ ...s.a }",
    "{ [k]: s.a }",
    "{ m() {} }",
    "{ get a() {} }",
    "{ __proto__: s.a }",
    "{ 1.5: s.a }",
  ].map(body => refuses(`the selection ${body}`, `pathof(s => («${body}))`, "PO501")),
  refuses("the parameter as a member", "pathof(s => ({ «s }))", "PO301"),
  refuses("a bad member", "pathof(s => [s.a, { b: «1 }])", "PO305"),
  refuses("a member of a selection", "pathof(s => «[s.a][0])", "PO305"),
  refuses("several accessors", "accessorof(s => «[s.a, s.b])", "PO503"),
];
