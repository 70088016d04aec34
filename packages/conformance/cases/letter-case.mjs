import { becomes, gives, refuses } from "./case.mjs";

const converts = (letterCase, pairs) =>
  becomes(
    `${letterCase} for many keys`,
    `nameof(s => [${Object.keys(pairs).map(key => `s[${JSON.stringify(key)}]`)}], { case: "${letterCase}" })`,
    Object.values(pairs),
  );

export default [
  becomes("camel", 'pathof.bracket<Shop>(s => s.Stock.URLValues[3].ID, { case: "camel" })', "stock.urlValues[3].id"),
  gives(
    "pascal",
    'const k = "raw"; export const r = pathof<Shop>(s => s.stock[k].unitPrice, { case: "pascal" })',
    "Stock.raw.UnitPrice",
  ),
  becomes("snake", 'pathof<Shop>(s => s.ownerID.URLValue.line1, { case: "snake" })', "owner_id.url_value.line1"),
  converts("camel", {
    ID: "id",
    URLValue: "urlValue",
    UserID: "userID",
    name: "name",
    A: "a",
    ID1: "iD1",
    "ID X": "id X",
    _Id: "_Id",
    ÄRGERLich: "ärgerLich",
    İl: "İl",
    名前: "名前",
    "": "",
  }),
  converts("pascal", {
    id: "Id",
    userID: "UserID",
    _id: "_id",
    éa: "Éa",
    ßa: "ßa",
    ıa: "ıa",
    имя: "Имя",
    "😀a": "😀a",
  }),
  converts("snake", {
    userID: "user_id",
    Line1B: "line1_b",
    SHA512Hash: "sha512_hash",
    user_Id: "user_id",
    "a-B": "a-b",
    " two  words ": "two_words",
    fußBall: "fuß_ball",
    ИмяФайла: "имя_файла",
    ABC: "abc",
  }),
  gives(
    "in every shape",
    'const f = pathof(); export const r = [f(s => s.aB, { case: "snake" }), pathof()(s => s.aB, { "case": `snake` }), pathof(form, s => s.aB, { case: "snake" })]',
    ["a_b", "a_b", "a_b"],
  ),
  becomes(
    "in every style",
    '[pathof.pointer(s => s.aB[0], { case: "snake" }), pathof.keys(s => s.aB[0], { case: "snake" }), pathof.quoted(s => s["a.B"], { case: "snake" })]',
    ["/a_b/0", ["a_b", 0], '["a.b"]'],
  ),
  becomes("not for a selection's labels", 'pathof(s => ({ myKey: s.myKey }), { case: "snake" })', { myKey: "my_key" }),
  becomes(
    "for a closure and a condition",
    '[nameof(() => userId, { case: "pascal" }), conditionof(s => s.userId > 1, { case: "pascal" })]',
    ["UserId", { path: "UserId", operator: ">", value: 1 }],
  ),
  becomes("as const", 'pathof(s => s.a, { case: "pascal" as const } as const)', "A", { typescript: true }),
  gives(
    "for an accessor's path alone",
    'const a = accessorof(s => s.userId, { case: "snake" }); export const r = [a.path, a.get({ userId: 1 })]',
    ["user_id", 1],
  ),
  gives("with a named selector", 'const pick = s => s.a; export const r = pathof(pick, { case: "pascal" })', "A"),
  refuses("a key that the change makes unfit", 'pathof(s => s.«Constructor, { case: "camel" })', "PO401"),
  refuses("an unknown case", 'pathof<Shop>(s => s.a, { case: «"upper" })', "PO203"),
  refuses("a case that is no literal", "pathof(s => s.a, { case: «style })", "PO203"),
  ...["options", "{}", '{ kase: "camel" }', '{ case: "camel", more: 1 }', '{ ["case"]: "camel" }', '"camel"'].map(
    options => refuses(`the options ${options}`, `pathof(s => s.a, «${options})`, "PO203"),
  ),
];
