import { becomes, fails, gives, refuses } from "./case.mjs";

const typescript = { typescript: true };

export default [
  becomes("strings and templates", 'pathof<Shop>(s => s["opening-hours"].名前[`é`]["😀"])', "opening-hours.名前.é.😀"),
  becomes("escapes", String.raw`pathof(s => s["\x41\u{1F600}\n"].\u0062)`, "A😀\n.b"),
  becomes(
    "numbers in any spelling",
    "pathof.bracket(s => s[0x10][1_000][1e2][3.0][0b11][4294967294])",
    "[16][1000][100][3][3][4294967294]",
  ),
  becomes("strings that spell an index", 'pathof.keys(s => s["3"][`0`]["4294967294"]["4294967295"]["03"][""])', [
    3,
    0,
    4294967294,
    "4294967295",
    "03",
    "",
  ]),
  becomes("code as a key", String.raw`pathof.keys(s => s['"); throw 1; ("']["</script><!--"]["\u2028\0\\"])`, [
    '"); throw 1; ("',
    "</script><!--",
    "\u2028\0\\",
  ]),
  ...["-1", "-0", "1.5", "4294967295", "1e21", "1n", "-(1)"].map(number =>
    refuses(`the number ${number}`, `pathof.keys(s => s.cats[«${number}])`, "PO306"),
  ),

  gives("a loop's index", "export const r = [0, 1].map(n => pathof<Shop>(s => s.cats[n].id))", [
    "cats.0.id",
    "cats.1.id",
  ]),
  gives("a dynamic first key", 'const k = "a"; export const r = pathof(s => s[k][k])', "a.a"),
  gives("once, in order", "let n = 0; export const r = [pathof.bracket<Shop>(s => s.grid[n++][n++]), n]", [
    "grid[0][1]",
    2,
  ]),
  ...["pathof", "pathof.quoted", "pathof.pointer", "pathof.keys", "accessorof"].map(form =>
    gives(
      `once, in order, in ${form}`,
      `const log = []; const k = n => (log.push(n), "k"); k(0), ${form}(s => s[k(1)].a[k(2)]), k(3); export const r = log`,
      [0, 1, 2, 3],
    ),
  ),
  gives(
    "not before the call is reached",
    "let n = 0; const f = () => pathof(s => s[n++]); export const r = [n, f(), f()]",
    [0, "0", "1"],
  ),
  gives(
    "any expression",
    'const n = 1; export const r = pathof.keys(s => s[n ? "a" : "b"][n, 2][`x${n}`][-n][+1][true][null])',
    ["a", 2, "x1", -1, 1, true, null],
  ),
  gives(
    "a comma in each style",
    "const n = 1; export const r = [pathof(s => s[0, n]), pathof.bracket(s => s[0, n]), accessorof(s => s[0, n]).path]",
    ["1", "[1]", "1"],
  ),
  gives(
    "template characters beside a hole",
    'const n = 1; export const r = pathof<Shop>(s => s["a`${b}\\\\"][n]["$"][n]["\\r\\nx"])',
    "a`${b}\\.1.$.1.\r\nx",
  ),
  gives(
    "a call inside a key",
    "const field = pathof(); export const r = field(s => s.errors[nameof(t => t.a.b)][field(t => t[pathof(u => u.c)])])",
    "errors.b.c",
  ),
  gives(
    "a bound selector inside a key",
    "export const r = pathof(s => s[(() => { const f = nameof(); return f(t => t.a.b) })()])",
    "b",
  ),
  gives(
    "this and arguments in an arrow",
    'function f() { return pathof.bracket(s => s[this.k][arguments[0]]) } export const r = f.call({ k: "a" }, 1)',
    "a[1]",
  ),
  gives(
    "another function's this",
    "export const r = pathof(function (s) { return s[function () { return this.k + arguments.length }.call({ k: 1 }, 0)][{ k: 3, m() { return this.k } }.m()] })",
    "2.3",
  ),
  gives(
    "the parameter's name in a type",
    'const k = "a"; export const r = pathof(s => s[k as keyof typeof s])',
    "a",
    typescript,
  ),
  refuses("a key from the model", "pathof<Shop>(s => s.cats[«s.chosen].id)", "PO307"),
  refuses("the parameter deep in a key", "pathof(s => s.a[find(() => ({ «s }))])", "PO307"),
  refuses("the parameter assigned in a key", "pathof(s => s.a[(«s = 1)])", "PO307"),
  refuses("this in a function", "pathof(function (s) { return s[«this.k] })", "PO308"),
  refuses("this in an arrow in a function", "pathof(function (s) { return s[(() => «this)()] })", "PO308"),
  refuses("arguments in a function", "pathof(function (s) { return s[«arguments.length] })", "PO308"),
  refuses("new.target in a function", "pathof(function (s) { return s[«new.target] })", "PO308"),
  refuses("the function's own name", "pathof(function pick(s) { return s[«pick.name] })", "PO308"),

  gives(
    "an enum member is a dynamic key",
    'enum E { Dotted = "a.b", Digit = "3", Low = -1, Half = 0.5, Word = "someKey" } export const r = [pathof(s => s[E.Dotted][E.Low][E.Half]), pathof.keys(s => s[E.Digit]), pathof.quoted(s => s[E.Word], { case: "snake" })]',
    ["a.b.-1.0.5", ["3"], '["someKey"]'],
    typescript,
  ),
  fails("a key's error points through wrappers", 'pathof(s => s[(«"a.b" as string)])', "PO401", typescript),
];
