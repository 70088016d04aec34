import { becomes, fails, gives, refuses } from "./case.mjs";

const typescript = { typescript: true };

export default [
  becomes("from the root variable", "[pathof(() => shop.cats[0].id), pathof(() => shop)]", ["shop.cats.0.id", "shop"]),
  becomes(
    "in every style",
    '[pathof.bracket(() => shop?.cats[0]), pathof.quoted(() => shop["a.b"]), pathof.pointer(() => shop["a/b"]), pathof.keys(() => shop.cats[1])]',
    ["shop.cats[0]", 'shop["a.b"]', "/shop/a~1b", ["shop", "cats", 1]],
  ),
  gives(
    "only dynamic keys are evaluated",
    "let n = 2; export const r = [pathof(() => missing.cats[n++].id), pathof.bracket(() => missing[n]), n]",
    ["missing.cats.2.id", "missing[3]", 3],
  ),
  gives(
    "without a leading this or super",
    "class A { k = 1; p = pathof(() => this.owner.id); m() { return [pathof.bracket(() => this[this.k]), pathof(() => super.a.b)] } } export const r = [new A().p, new A().m()]",
    ["owner.id", ["[1]", "a.b"]],
  ),
  becomes("with a letter case", 'pathof(() => myShop.homeTown, { case: "snake" })', "my_shop.home_town"),
  gives("by name", "const pick = () => shop.id; export const r = pathof(pick)", "shop.id"),
  gives("typed", "const shop = {} as Shop; export const r = pathof(() => shop.owner.email)", "shop.owner.email", {
    typescript: true,
    typed: true,
  }),
  gives(
    "through an enum",
    'enum E { A = "a", "B c" = 1 } const n = 0; export const r = [pathof(() => E.A), pathof(() => E["B c"]), pathof(() => E.A.length), pathof(() => (E.A as any)[n].x), pathof.keys(() => list[E.A])]',
    ["E.A", "E.B c", "E.A.length", "E.A.0.x", ["list", "a"]],
    typescript,
  ),
  refuses("this alone", "pathof(() => «this)", "PO301"),
  fails("new.target", "function F() { pathof(() => «new.target.name) }", "PO311"),
  refuses("import.meta", "pathof(() => «import.meta.url)", "PO311", { only: ["ts", "js"] }),
  refuses("several", "pathof(() => «[a.b, a.c])", "PO503"),
  refuses("a call", "pathof(() => «get().a)", "PO303"),
  refuses("a root that the style cannot carry", "pathof(() => «prototype.a)", "PO401"),
  fails("a private name", "class A { #a; p = pathof(() => this.«#a) }", "PO304"),
  fails("a function's own this in a key", "pathof(function () { return a[«this.k] })", "PO308"),
  refuses("curried", "pathof()(«() => shop.id)", "PO206"),
  fails("bound", "const at = pathof(); at(«() => shop.id)", "PO206"),
  refuses("with a witness", "pathof(shop, «() => shop.id)", "PO206"),
];
