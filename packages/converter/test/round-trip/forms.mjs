// Random files of an app that writes its paths as strings. The line that a directive is about has `risky` in it.
import * as fc from "fast-check";

const FIELDS = "{ note: string; paid: boolean; customer: { email: string }; lines: { qty: number }[] }";
const SCHEMA =
  "z.object({ note: z.string(), paid: z.boolean(), customer: z.object({ email: z.string() }), lines: z.array(z.object({ qty: z.number() })) })";

export const SHARED = {
  "model.ts": `import { z } from "zod";
export interface Order ${FIELDS}
export type Id = string;
export const schema = ${SCHEMA};
export declare const risky: unknown;
export declare function use(...values: unknown[]): void;
`,
  "hooks.ts": `import { useForm } from "react-hook-form";
import type { Order } from "./model";
export const useOrderForm = () => useForm<Order>();
`,
};

/** Where the model comes from: more imports, more declarations, and the form. */
const models = fc.constantFrom(
  { imports: ['import type { Order } from "../model"'], form: "useForm<Order>()" },
  { declarations: [`type Order = ${FIELDS}`], form: "useForm<Order>()" },
  { declarations: [`/** What is ordered. */\nexport interface Order ${FIELDS}`], form: "useForm<Order>()" },
  {
    imports: ['import { z } from "zod"'],
    declarations: [`const schema = ${SCHEMA}`],
    form: "useForm<z.infer<typeof schema>>()",
  },
  {
    imports: ['import { zodResolver } from "@hookform/resolvers/zod"', 'import { schema } from "../model"'],
    form: "useForm({ resolver: zodResolver(schema) })",
  },
  { imports: ['import { useOrderForm } from "../hooks"'], form: "useOrderForm()" },
  {
    imports: ['import type { Id } from "../model"', 'import { useOrderForm } from "../hooks"'],
    declarations: ["export type Key = Id"],
    form: "useOrderForm()",
  },
  { form: `useForm<${FIELDS}>()` },
  { form: 'useForm({ defaultValues: { note: "", paid: false, customer: { email: "" }, lines: [{ qty: 1 }] } })' },
);

/** `pad` takes a line to either side of the formatter's limit. */
const STATEMENTS = [
  () => 'use(form.register("note"), form.watch("customer.email"))',
  pad => `form.setValue("note", "${pad}", { shouldDirty: true })`,
  pad => `form.setValue("customer.email", "${pad}", { shouldDirty: true })`,
  () => 'form.setValue("paid", true, {\nshouldDirty: true })',
  pad => `use({ label: "${pad}", field: form.register("note") })`,
  pad => `use({ ${pad || "a"}: form.register("customer.email") })`,
  pad => `use(form.watch(["note", "paid", "customer.email"]), "${pad}")`,
  () => 'void form.trigger([\n"note", // first\n"lines.0.qty",\n])',
  () => "use(form.getValues(`lines.${i}.qty`), form.register(`lines.${i + 1}.qty`))",
  pad => `use(<Controller control={form.control} name="note" render={() => <i id="${pad}" />} />)`,
  () => "use(<Controller control={form.control} name={`lines.${i}.qty`} render={() => <i />} />)",
  () =>
    '// @ts-expect-error\n// The library allows no such value.\nform.setValue("customer.email", risky, { shouldDirty: true })',
  () => '// eslint-disable-next-line no-restricted-syntax\nuse(form.watch("paid"), risky)',
  () => 'form.setValue("customer.email", risky as any, {}); // eslint-disable-line',
  () => '[form.watch("note")].forEach(use)',
];

const statement = fc.tuple(fc.constantFrom(...STATEMENTS), fc.nat(40)).map(([make, n]) => make("x".repeat(n)));
const gap = fc.constantFrom(";\n", ";\n\n", ";\n\n", "; // why\n\n");

export const form = fc
  .record({
    head: fc.constantFrom("", '"use client";\n\n', "// Copyright\n", "/** @license MIT */\n\n"),
    model: models,
    top: fc.subarray(["export const LIMIT = 3", "(globalThis as { ready?: boolean }).ready = true"]),
    statements: fc.array(statement, { minLength: 1, maxLength: 5 }),
    result: fc.constantFrom("null", 'form.register("note")', '{ field: form.watch("lines.0.qty") }'),
    gaps: fc.array(gap, { minLength: 16, maxLength: 16 }),
  })
  .map(({ head, model: { imports = [], declarations = [], form: hook }, top, statements, result, gaps }) => {
    const joined = (lines, from) =>
      lines.map((line, i) => line + (/line$/.test(line) ? "\n" : gaps[from + i])).join("");
    const body = `${joined([`const form = ${hook}`, ...statements], 9)}return ${result};`;
    const used = names => names.filter(name => new RegExp(`\\b${name}\\b`).test(body)).join(", ");
    const others = [
      `import { ${used(["Controller", "useForm"]) || "type FieldValues"} } from "react-hook-form"`,
      ...imports,
      `import { ${used(["risky"]) ? "risky, use" : "use"} } from "../model"`,
    ];
    return `${head}${joined([...others, ...declarations, ...top], 0)}export function useFields(i: number) {\n${body}\n}\n`;
  });
