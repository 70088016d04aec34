import { becomes, gives, refuses } from "./case.mjs";

const at = key => `s => s.a[«${JSON.stringify(key)}]`;
const refusesKey = (form, key, suggests) =>
  refuses(`${form} refuses ${JSON.stringify(key)}`, `${form}(${at(key)})`, suggests ? "PO401" : "PO402", { suggests });
const FORMS = ["pathof", "pathof.bracket", "pathof.quoted", "pathof.pointer"];

export default [
  becomes(
    "a path from an index",
    "[pathof(s => s[0].name), pathof.bracket(s => s[0][1].v), pathof.quoted(s => s[0].name), pathof.pointer(s => s[0].name)]",
    ["0.name", "[0][1].v", "[0].name", "/0/name"],
  ),
  becomes(
    "dot carries awkward keys",
    String.raw`pathof(s => s["-1"]["a b"]["/~|,\\"]["1e"]["0x"]["1_0"]["-"]["NaN"]["+0x1"])`,
    String.raw`-1.a b./~|,\.1e.0x.1_0.-.NaN.+0x1`,
  ),
  becomes("bracket carries quotes and numerals", `pathof.bracket(s => s["it's"]['"']["007"])`, `it's.".007`),
  gives(
    "bracket decides at run time",
    'const n = 2, id = "x", digit = "3"; export const r = pathof.bracket(s => [s.rows[n + 1].byId[id].v, s[id][digit], s[n]])',
    ["rows[3].byId.x.v", "x.3", "[2]"],
  ),
  gives(
    "dynamic keys go unchecked in dot and bracket",
    'const k = "a.b"; export const r = [pathof(s => s[k]), pathof.bracket(s => s.x[k])]',
    ["a.b", "x.a.b"],
  ),
  becomes("quoted", 'pathof.quoted<Shop>(s => s.hosts["db.internal"].ports[0])', 'hosts["db.internal"].ports[0]'),
  becomes(
    "quoted quotes only where it must",
    String.raw`pathof.quoted(s => s[""]["a[0]"]['x"\\']['."\\'].b)`,
    String.raw`[""]["a[0]"].x"\[".\"\\"].b`,
  ),
  gives(
    "quoted, dynamic",
    String.raw`const k = 'a"b.c\\', n = 1; export const r = pathof.quoted(s => s[k][n].hosts[k].up)`,
    String.raw`["a\"b.c\\"][1].hosts["a\"b.c\\"].up`,
  ),
  gives(
    "quoted, a key that is no string",
    `const k = { toString: () => '"]' }; export const r = pathof.quoted(s => s[k][undefined])`,
    String.raw`["\"]"]["undefined"]`,
  ),
  gives(
    "quoted, a number with an exponent",
    "export const r = [1.5, 1.5e-7, 1.5e21].map(n => pathof.quoted(s => s[n]))",
    ["[1.5]", '["1.5e-7"]', '["1.5e+21"]'],
  ),
  becomes("pointer", 'pathof.pointer(s => s["a/b"]["~1"][""]["x.y"])', "/a~1b/~01//x.y"),
  gives(
    "pointer, dynamic",
    'const k = "x/~y/", n = 3; export const r = pathof.pointer<Shop>(s => s["a/b"][0][k][n])',
    "/a~1b/0/x~1~0y~1/3",
  ),
  gives("keys", 'const n = 4, k = "4"; export const r = pathof.keys<Shop>(s => s.rows[0]["a.b"][n][k].constructor)', [
    "rows",
    0,
    "a.b",
    4,
    "4",
    "constructor",
  ]),
  gives("keys gives a fresh array", 'const f = () => pathof.keys(s => s.a); f().push("b"); export const r = f()', [
    "a",
  ]),
  becomes(
    "nameof carries any key",
    String.raw`nameof(s => [s.__proto__, s["\ud800"], s.constructor, s[""], s["a.b"]])`,
    ["__proto__", "\ud800", "constructor", "", "a.b"],
  ),

  ...["", "db.internal", "a[", "a]"].flatMap(key => [
    refusesKey("pathof", key, "pathof.quoted"),
    refusesKey("pathof.bracket", key, "pathof.quoted"),
  ]),
  ...["it's", 'a"', "007", "-1", "1e3", "+1", "0x1F", "0b1", "0o7", "Infinity", " 1", " ", "4294967295"].map(key =>
    refusesKey("pathof", key, "pathof.bracket"),
  ),
  ...FORMS.flatMap(form => ["constructor", "prototype"].map(key => refusesKey(form, key, "pathof.keys"))),
  ...[...FORMS, "pathof.keys", "accessorof"].flatMap(form =>
    ["__proto__", "\ud800", "x\udc00"].map(key => refusesKey(form, key)),
  ),
  refusesKey("accessorof", "a.b", "pathof.quoted"),
  refuses("the advice fits the whole path", `pathof(s => s[«"it's"]["a.b"])`, "PO401", { suggests: "pathof.quoted" }),
  refuses("the advice says who reads the other style", 'pathof()[«"No. of pages"]', "PO401", {
    says: "Rename the member, or use `pathof.quoted` if the path is for Formik, Final Form or lodash.",
  }),
  refuses("a refused key after a dot", "pathof(s => s.a.«constructor)", "PO401"),
];
