import { becomes, gives, refuses } from "./case.mjs";

const typescript = { typescript: true };
const names = (name, types, value) =>
  becomes(name, `[${types.map(type => `nameof.type<${type}>()`).join(", ")}]`, value, typescript);

export default [
  names("a type's last name", ["Shop", "Api.V2.Shop", "名前", "$_a1"], ["Shop", "Shop", "名前", "$_a1"]),
  names("a keyword", ["string", "null", "void", "unknown"], ["string", "null", "void", "unknown"]),
  names(
    "without its type arguments",
    ["Page<Shop, 2>", "A<B<C<D>>>", "A<() => B>", "A<\">\", '\\'>'>", "A<`>${B<`${'>'}`>}>`>", "A<{ a: B<1>[] }>"],
    ["Page", "A", "A", "A", "A", "A"],
  ),
  names("among comments and parentheses", ["/* <B> */ (A /* > */ . // C>\n D)", "((A<B>))"], ["D", "A"]),
  gives(
    "however the callee is written",
    'export const r = [nameof["type"]<A>(), (nameof.type)<B>(), (nameof as X<Y>).type<C>(), nameof.type?.<D>(), nameof /* <E> */ .type <F> ()]',
    ["A", "B", "C", "D", "F"],
    typescript,
  ),
  gives(
    "after text that is not ASCII",
    'const é = "😀名"; export const r = [é, nameof.type<É>()]',
    ["😀名", "É"],
    typescript,
  ),
  gives("in a dynamic key", "export const r = pathof(s => s.a[nameof.type<B>()])", "a.B", typescript),
  gives("typed", "export const r = nameof.type<Shop>()", "Shop", { typescript: true, typed: true }),
  ...[
    "{ a: 1 } | Shop",
    "Shop | null",
    "Shop[]",
    'Shop["id"]',
    "typeof shop",
    "keyof Shop",
    '"a"',
    "1",
    "true",
    "() => Shop",
    "[Shop]",
    'import("./api").Shop',
    "A<B> & C",
    "A, B",
  ].map(type => refuses(`no name in ${type}`, `«nameof.type<${type}>()`, "PO608", typescript)),
  refuses("no type", "«nameof.type()", "PO608"),
  refuses("an argument", "nameof.type<Shop>(«shop)", "PO210"),
  refuses("not called", "«nameof.type", "PO106"),
];
