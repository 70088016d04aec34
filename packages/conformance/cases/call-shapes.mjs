import { becomes, fails, gives, refuses } from "./case.mjs";

const typescript = { typescript: true };
const forms = [
  ["pathof", "s.items[0].name", "items.0.name"],
  ["pathof.bracket", "s.items[0].name", "items[0].name"],
  ["pathof.quoted", "s.items[0].name", "items[0].name"],
  ["pathof.pointer", "s.items[0].name", "/items/0/name"],
  ["pathof.keys", "s.items[0].name", ["items", 0, "name"]],
  ["nameof", "s.items[0].name", "name"],
  ["accessorof", "s.items[0].name", "items.0.name", ".path"],
  ["conditionof", "s.items[0].n > 1", { path: "items.0.n", operator: ">", value: 1 }],
];

export default [
  ...forms.flatMap(([form, body, value, then = ""]) => {
    const options = { literal: then === "" };
    return [
      gives(`${form}, direct`, `export const r = ${form}<Shop>(s => ${body})${then}`, value, options),
      gives(
        `${form}, bound`,
        `const field = ${form}<Shop>(); export const r = field(s => ${body})${then}`,
        value,
        options,
      ),
      gives(`${form}, curried`, `export const r = ${form}<Shop>()(s => ${body})${then}`, value, options),
      gives(`${form}, with a witness`, `export const r = ${form}(form, s => ${body})${then}`, value, options),
    ];
  }),
  becomes(
    "any type argument",
    "[pathof<any>(s => s.a), pathof<A | B[]>(s => s.b), pathof<{ c: 1 }>(s => s.c)]",
    ["a", "b", "c"],
    typescript,
  ),
  becomes(
    "a wrapped callee",
    "[(pathof as any)(s => s.a), (pathof<Shop>)(s => s.b), (pathof!.bracket)(s => s[0]), (pathof<Shop>() as any)(s => s.c)]",
    ["a", "b", "[0]", "c"],
    typescript,
  ),
  becomes("a style named by a string", 'pathof["bracket"](s => s.a[0])', "a[0]"),
  gives(
    "an optional call",
    "export const r = [pathof?.(s => s.a), pathof?.bracket(s => s[0]).length, pathof()?.(s => s.b)]",
    ["a", 3, "b"],
  ),

  gives(
    "bound in a generic function",
    "function f<T>() { const field = pathof.bracket<T>(); return field(s => s.a[0]) } export const r = f()",
    "a[0]",
    typescript,
  ),
  gives("bound below its use", "export const r = field(s => s.a); const field = pathof<Shop>()", "a", {
    literal: true,
  }),
  gives("bound and unused", "const field = pathof<Shop>(); export const r = 1", 1, { literal: true }),
  gives("bound with a type", "const field: Field = (pathof<Shop>() as Field); export const r = field!(s => s.a)", "a", {
    ...typescript,
    literal: true,
  }),
  gives(
    "bound among other declarators",
    "const f = pathof(), a = 1, g = nameof(), b = 2, j = pathof(), k = pathof(); export const r = [a, b, f(s => s.x.y), g(s => s.x.y)]",
    [1, 2, "x.y", "y"],
  ),
  gives(
    "bound twice in one statement",
    "const f = pathof(), g = nameof(); export const r = [f(s => s.x.y), g(s => s.x.y)]",
    ["x.y", "y"],
    { literal: true },
  ),
  gives("bound in a loop's head", "let v; for (const f = pathof(); !v; ) v = f(s => s.a); export const r = v", "a"),
  gives("bound in a case", "let v; switch (1) { case 1: const f = pathof(); v = f(s => s.a) } export const r = v", "a"),
  refuses("bound and exported", "[]; export const field = «pathof<Shop>()", "PO108"),
  fails("bound, then exported", "const field = pathof<Shop>(); export { «field }", "PO108"),
  fails(
    "bound and exported from a namespace",
    "namespace N { export const field = «pathof<Shop>() }",
    "PO108",
    typescript,
  ),
  fails("bound and passed on", "const field = pathof<Shop>(); use(«field)", "PO108"),
  fails(
    "bound in a hook, and listed as a dependency",
    "function useQty(i) { const at = pathof<Shop>(); return useCallback(() => at(s => s.a[i]), [i, «at]) }",
    "PO108",
    { says: "take it out of the list and move the `const` to the top of the file" },
  ),
  fails("bound, then given a style", "const field = pathof<Shop>(); «field.bracket(s => s.a)", "PO108"),
  fails("bound with let", "let field = «pathof<Shop>()", "PO108"),
  fails("bound to a pattern", "const { name } = «pathof<Shop>()", "PO108"),
  refuses("bound to a property", "{ field: «pathof<Shop>() }", "PO108"),

  gives(
    "a witness is not evaluated",
    'const o = { get form() { throw new Error("read") } }; export const r = pathof(o.form.values, s => s.a)',
    "a",
  ),
  gives(
    "a witness may be this or a chain",
    'class A { #f; m() { return [pathof(this, s => s.a), pathof(this.#f?.list[0]["x"], s => s.b)] } } export const r = new A().m()',
    ["a", "b"],
  ),
  becomes("a wrapped witness", "pathof((form as Form)!.values, s => s.a)", "a", typescript),
  refuses("a call as a witness", "pathof(«useForm(), s => s.a)", "PO202"),
  refuses("a call inside a witness", "pathof(«get().form, s => s.a)", "PO202"),
  refuses("a dynamic key inside a witness", "pathof(«forms[n++], s => s.a)", "PO202"),
  refuses("a literal as a witness", "pathof(«{}, s => s.a)", "PO202"),

  refuses("two selectors", "pathof(s => s.a, «s => s.b)", "PO201"),
  refuses("an argument after the options", 'pathof(s => s.a, { case: "camel" }, «1)', "PO201"),
  refuses("spread arguments", "pathof(«...args)", "PO201"),
  refuses("curried with nothing", "«pathof()()", "PO201"),
  fails("a witness for a bound selector", "const field = pathof<Shop>(); field(form, «s => s.a)", "PO201"),
];
