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

const at = pathof.keys<Order["payment"]>();»

const payment = z.custom<Order["payment"]>();

export const schema = payment.superRefine((value, context) => {
  if (value.kind === "bank") return;
  context.addIssue({ code: "custom", path: «["iban"]→at.iban» });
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
    name: "leaves a string whose selector would hide a type error",
    extension: "ts",
    errors: ["TS2345"],
    warnings: ['"tier" comes from "./not-generated"'],
    text: `
import { useForm } from "react-hook-form";
// @ts-ignore
import type { Tier } from "./not-generated";

type Deal = { title: string; tier: Tier };

export const useDeal = () => useForm<Partial<Deal>>().setValue(«"title"✗type-error: it would hide TS2345», "x");
`,
  },
  {
    name: "leaves an index in brackets that only a cast makes a number",
    extension: "ts",
    text: `
import type { DeepKeys } from "@tanstack/react-form";«→
import { pathof } from "pathof.macro";»
import { type Order, use } from "./models";«→

const at = pathof.bracket<Order>();»

const show = (name: DeepKeys<Order>) => use(name);

function row(id: string | number, maybe: number | undefined, loose: any, sure: number) {
  const cast = id as number;
  const { index } = loose as { index: number };
  const assigned: number = loose;
  show(«´lines[#{id as number}].qty´✗dynamic-key»);
  show(«´lines[#{maybe!}].qty´✗dynamic-key»);
  show(«´lines[#{cast + 1}].qty´✗dynamic-key»);
  show(«´lines[#{index}].qty´✗dynamic-key»);
  show(«´lines[#{assigned}].qty´✗dynamic-key»);
  show(«´lines[#{cast - 1}].qty´→at(o => o.lines[cast - 1].qty)»);
  show(«´lines[#{sure as number}].qty´→at(o => o.lines[sure as number].qty)»);
}
row("0", undefined, "1", 2);
`,
  },
  {
    name: "lists the sites of a file that turns the type check off",
    extension: "ts",
    text: `
// @ts-nocheck
import { useForm } from "react-hook-form";
import type { Order } from "./models";

export const useId = () => useForm<Order>().register(«"id"✗unchecked-file»);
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
  {
    name: "leaves a key that typescript-eslint would take for an unbound method",
    extension: "ts",
    text: `
import type { UseFormReturn } from "react-hook-form";

export const edit = (form: UseFormReturn<{ a: { valueOf: string } }>) => form.watch(«"a.valueOf"✗spelling: method»);
`,
  },
];
