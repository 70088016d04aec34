export default [
  {
    name: "leaves a key that the core refuses, or that JSX decodes",
    text: `
import { Controller, useForm } from "react-hook-form";«→
import { pathof } from "pathof.macro";»
import type { Order } from "./models";

export function Form() {
  const form = useForm<Order>();
  form.register(«"prices.it's.net"✗spelling: PO»);
  form.register(«"prices.007.net"✗spelling: PO»);
  form.register(«"prices.eu.net"→pathof(form, o => o.prices.eu.net)»);
  return <Controller control={form.control} name=«"prices.a&amp;b.net"✗spelling» render={() => <i />} />;
}
`,
  },
  {
    name: "leaves a key that a selector cannot hold, and converts the rest",
    text: `
import type { UseFormReturn } from "react-hook-form";«→
import { pathof } from "pathof.macro";»
import { i, type Order } from "./models";

export function edit(form: UseFormReturn<Order>) {
  const row: { index?: number } = { index: i };
  if (row.index !== undefined) form.watch(«´lines.#{row.index}.qty´✗type-error: TS2538»);
  form.watch(«"id"→pathof(form, o => o.id)»);
  return async () => form.watch(«´lines.#{await i}.qty´✗dynamic-key: await»);
}
`,
  },
  {
    name: "finds the one edit behind an error in another statement",
    text: `
import { useForm } from "react-hook-form";«→
import { pathof } from "pathof.macro";»
import { i, type Order } from "./models";«→

const at = pathof<Order>();»

export function Form() {
  const { register } = useForm<Order>();
  register(«"lines.0.sku"→at(o => o.lines[0].sku)»);
  const first = register(«"lines.0.qty"✗type-error: TS2322»);
  register(«´lines.#{i}.qty´→at(o => o.lines[i].qty)»);
  register(«"id"→at(o => o.id)»);
  const name: "lines.0.qty" = first.name;
  return name;
}
`,
  },
  {
    name: "falls back on the model's name where the witness is narrowed",
    text: `
import { z } from "zod";«→
import { pathof } from "pathof.macro";»
import type { Order } from "./models";

const payment = z.custom<Order["payment"]>();

export const schema = payment.superRefine((value, context) => {
  if (value.kind === "bank") return;
  context.addIssue({ code: "custom", path: «["iban"]→pathof.keys<Order["payment"]>()(o => o.iban)» });
});
`,
  },
  {
    name: "converts a file that has type errors already",
    errors: ["TS2345", "TS2322"],
    text: `
import type { UseFormReturn } from "react-hook-form";«→
import { pathof } from "pathof.macro";»
import type { Order } from "./models";

export function edit(form: UseFormReturn<Order>): number {
  form.setValue(«"id"→pathof(form, o => o.id)», 5);
  return "text";
}
`,
  },
];
