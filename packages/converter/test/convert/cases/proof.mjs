export default [
  {
    name: "leaves a key that the core refuses, or that JSX decodes",
    text: `
«→import { pathof } from "pathof.macro";
»import { Controller, useForm } from "react-hook-form";
import type { Order } from "./models";«→

const at = pathof<Order>();»

export function Form() {
  const form = useForm<Order>();
  form.register(«"prices.it's.net"✗spelling: PO»);
  form.register(«"prices.007.net"✗spelling: PO»);
  form.register(«"prices.eu.net"→at(o => o.prices.eu.net)»);
  return <Controller control={form.control} name=«"prices.a&amp;b.net"✗spelling» render={() => <i />} />;
}
`,
  },
  {
    name: "leaves a key that a selector cannot hold, and converts the rest",
    text: `
«→import { pathof } from "pathof.macro";
»import type { UseFormReturn } from "react-hook-form";
import { i, type Order } from "./models";«→

const at = pathof<Order>();»

export function edit(form: UseFormReturn<Order>) {
  const row: { index?: number } = { index: i };
  if (row.index !== undefined) form.watch(«´lines.#{row.index}.qty´✗type-error: TS2538»);
  form.watch(«"id"→at.id»);
  return async () => form.watch(«´lines.#{await i}.qty´✗dynamic-key: await»);
}
`,
  },
  {
    name: "finds the one edit behind an error in another statement",
    text: `
«→import { pathof } from "pathof.macro";
»import { useForm } from "react-hook-form";
import { i, type Order } from "./models";«→

const at = pathof<Order>();»

export function Form() {
  const { register } = useForm<Order>();
  register(«"lines.0.sku"→at(o => o.lines[0].sku)»);
  const first = register(«"lines.0.qty"✗type-error: TS2322»);
  register(«´lines.#{i}.qty´→at(o => o.lines[i].qty)»);
  register(«"id"→at.id»);
  const name: "lines.0.qty" = first.name;
  return name.length;
}
`,
  },
  {
    name: "names the model where the refinement's value is narrowed",
    text: `
«→import { pathof } from "pathof.macro";
»import { z } from "zod";
import type { Order } from "./models";«→

const atKeys = pathof.keys<Order["payment"]>();»

const payment = z.custom<Order["payment"]>();

export const schema = payment.superRefine((value, context) => {
  if (value.kind === "bank") return;
  context.addIssue({ code: "custom", path: «["iban"]→atKeys.iban» });
});
`,
  },
  {
    name: "converts a file that has type errors already",
    errors: ["TS2345", "TS2322"],
    text: `
«→import { pathof } from "pathof.macro";
»import type { UseFormReturn } from "react-hook-form";
import type { Order } from "./models";«→

const at = pathof<Order>();»

export function edit(form: UseFormReturn<Order>): number {
  form.setValue(«"id"→at.id», 5);
  return "text";
}
`,
  },
  {
    name: "leaves a string whose type reaches an export",
    extension: "ts",
    text: `
«→import { pathof } from "pathof.macro";
»import type { FieldPath, UseFormReturn } from "react-hook-form";
import type { Order } from "./models";«→

const at = pathof<Order>();»

export const LIST = [«"id"✗exported-type», «"billing.zip"✗exported-type»] satisfies FieldPath<Order>[];
const first = «"lines.0.qty"✗exported-type» satisfies FieldPath<Order>;
export const names = { first } as const;
export const field = (form: UseFormReturn<Order>) => form.register(«"lines.1.qty"✗exported-type»);
export const note = (form: UseFormReturn<Order>) => form.register(«"note"→at.note»);
export const typed: FieldPath<Order> = «"lines.2.qty"→at(o => o.lines[2].qty)»;
`,
  },
  {
    name: "warns of a model with a member that does not resolve",
    extension: "ts",
    errors: ["TS2307"],
    warnings: ['"lid" comes from "./not-generated"'],
    text: `
«→import { pathof } from "pathof.macro";
»import { useForm } from "react-hook-form";
import type { Lid } from "./not-generated";

type Jar = { lid: Lid; size: number };«→

const at = pathof<Jar>();»

export const useJar = () => useForm<Jar>().watch(«"size"→at.size»);
`,
  },
  {
    name: "keeps an error that a directive expects",
    text: `
«→import { pathof } from "pathof.macro";
»import type { UseFormReturn } from "react-hook-form";
import type { Order } from "./models";«→

const at = pathof<Order>();»

export function clear(form: UseFormReturn<Order>) {
  // @ts-expect-error
  // The library's types do not allow null here.
  form.setValue(«"billing.city"→at(o => o.billing.city)», null);
}
`,
  },
];
