import { afterAll, expect, test } from "vitest";
import { createProject } from "../../../conformance/support/scratch-project.mjs";
import { newest, oldest, withTypes } from "../../../conformance/support/linters.mjs";

const HEAD = `import { accessorof, conditionof, nameof, pathof, pathof as p, type Ref } from "pathof.macro";
import { type FieldValues, useForm, useFormContext } from "react-hook-form";
interface Order { id: number; meta: any }
const [typed, loose, context] = [useForm<Order>(), useForm(), useFormContext()] as const;
declare const data: any;
`;

// « and » enclose the selector or the member that is reported.
const REPORTED = [
  ["const at = pathof<any>(); at(«o => o.typo»)", "any"],
  ["pathof<any>()(«o => o.typo»)", "any"],
  ["pathof<any>(«o => o.typo»)", "any"],
  ["p.bracket<FieldValues>()(«o => o.typo»)", "FieldValues"],
  ["pathof<FieldValues>(«o => o.typo»)", "FieldValues"],
  ["pathof<Record<string, any>>()(«o => o.typo»)", "Record<string, any>"],
  ["pathof(loose, «o => o.typo»)", "FieldValues"],
  ["pathof(context.control, «o => [o.typo, o.id]»)", "FieldValues"],
  ['pathof(context, «o => o.typo», { case: "snake" })', "FieldValues"],
  ["pathof(data, «o => o.typo»)", "any"],
  ["pathof(«(o: any) => o.typo»)", "any"],
  ["pathof(«(o: Ref<any>) => o.typo»)", "any"],
  ["const named = (o: Ref<FieldValues>) => o.typo; pathof(«named»)", "FieldValues"],
  ["const at = pathof<any>(); void «at.typo»", "any"],
  ['const at = pathof.keys<FieldValues>(); void «at["typo"]»', "FieldValues"],
  ["const at = pathof<FieldValues>(); void «at?.name»", "FieldValues"],
  ["void «pathof<FieldValues>().typo»", "FieldValues"],
  ["function f<T extends FieldValues>() { return «pathof<T>().typo»; }", "T"],
  ["pathof<Order & FieldValues>()(«o => o.typo»)", "Order & FieldValues"],
  ["interface Mixed { id: string; [key: string]: string } void «pathof<Mixed>().idd»", "Mixed"],
  ["interface Deep { a: { id: 1; [key: string]: unknown } } pathof<Deep>()(«o => [o.a.id, o.a!.idd]»)", "Deep"],
  ["const named = (o: Ref<Order & FieldValues>) => o.typo; pathof(«named»)", "Order & FieldValues"],
  ["void «pathof<(Order & FieldValues) | null>().typo»", "(Order & FieldValues) | null"],
  ["interface Open extends FieldValues { id: 1 } void «pathof<Open>().typo»", "Open"],
  ["nameof<any>()(«o => o.typo»)", "any"],
  ["accessorof(loose, «o => o.typo»)", "FieldValues"],
  ["conditionof<any>()(«o => o.typo === 1»)", "any"],
];

const PASSED = [
  "const at = pathof<Order>(); at(o => o.id)",
  "const at = pathof<Order>(); void [at.id, at.meta]",
  "void pathof<Record<string, number>>().key",
  "void pathof<{ id: 1; [other: string]: unknown }>().id",
  "function f<T extends Order>() { return pathof<T>().id; }",
  "void pathof<Order & FieldValues>().id",
  "interface Open extends FieldValues { id: 1 } pathof<Open>()(o => o.id)",
  "pathof<{ byId: Record<string, { net: 1 }>; rows: 1[] }>()(o => [o.byId.any.net, o.rows[0]])",
  "pathof<Order>(o => o.id)",
  "pathof(typed, o => o.id)",
  "pathof(typed.control, o => o.meta.anything)",
  "pathof<Record<string, number>>()(o => o.key)",
  "conditionof<Order>()(o => o.id === 1)",
  "nameof(() => data.anything)",
  "class A { m() { return nameof.member(); } }",
  "function f<T extends Order>(row: T) { return pathof(row, o => o.id); }",
  "const witness = Object.assign((x: any) => x, { id: 1 }); pathof(witness, o => o.id)",
  "const pathof = (f: (o: any) => unknown) => f; pathof(o => o.typo)",
  "[data].map(o => o.typo)",
];

const fileOf = lines => HEAD + lines.map(line => `{ ${line.replace(/[«»]/g, "")} }\n`).join("");
const project = createProject({ "reported.ts": fileOf(REPORTED.map(([line]) => line)), "passed.ts": fileOf(PASSED) });
afterAll(project.remove);

test.each([oldest, newest])("$name reports each selector and member in which a typo would pass", async host => {
  const [{ messages, source }] = await withTypes(project.root, { host }).lintFiles("reported.ts");
  const found = messages.map(({ ruleId, message, line, column, endColumn }) => {
    const text = source.split("\n")[line - 1];
    const marked = `${text.slice(2, column - 1)}«${text.slice(column - 1, endColumn - 1)}»${text.slice(endColumn - 1, -2)}`;
    return [marked, /model is `(.+?)`/.exec(message)?.[1], ruleId];
  });
  expect(found).toEqual(REPORTED.map(row => [...row, "pathof/typed-model"]));
});

test("it passes typed models, closures and functions that are not the macro", async () => {
  const [{ messages }] = await withTypes(project.root).lintFiles("passed.ts");
  expect(messages).toEqual([]);
});

test("without types, a TypeScript file gets an error that says what to set, and a JavaScript file is passed over", async () => {
  const eslint = withTypes(project.root, { parserOptions: {} });
  await expect(eslint.lintFiles("passed.ts")).rejects.toThrow(/needs types.*parserOptions\.projectService/);
  const [{ messages }] = await eslint.lintText('import { pathof } from "pathof.macro"; pathof(o => o.a);', {
    filePath: "a.js",
  });
  expect(messages).toEqual([]);
});
