const HEAD = `
«→import { pathof } from "pathof.macro";
»import type { UseFormReturn } from "react-hook-form";`;

export default [
  {
    name: "keeps a prefix whose key may have changed, or that has a comment, and joins the rest to it",
    beside: { "counter.ts": "export let current = 0;\nexport const next = () => current++;" },
    text: `${HEAD}
import { current, next } from "./counter";
import { i, type Order } from "./models";«→

const at = pathof<Order>();
const atLine = pathof<Order["lines"][number]>();»

export function edit({ watch }: UseFormReturn<Order>) {
  const first = «´lines.#{current}´ as const→at(o => o.lines[current])»;
  const noted = «´lines.#{i /* as it is now */}´✗spelling: comment» as const;
  // The one to show.
  const shown = «´lines.#{i}´ as const→at(o => o.lines[i])»;
  next();
  watch(´#{first}.«qty→#{atLine.qty}»´);
  watch(´#{noted}.«sku→#{atLine.sku}»´);
  watch(´#{shown}.«tags.#{i}→#{atLine(o => o.tags[i])}»´);
}
`,
  },
  {
    name: "gives a hook no new dependency",
    text: `
«→import { pathof } from "pathof.macro";
»import { useEffect } from "react";
import { useFormContext } from "react-hook-form";
import type { Order } from "./models";«→

const at = pathof<Order>();
const atLine = pathof<Order["lines"][number]>();»

export function useRow(i: number) {
  const { setValue } = useFormContext<Order>();
  const row = «´lines.#{i}´ as const→at(o => o.lines[i])»;
  useEffect(() => setValue(´#{row}.«qty→#{atLine.qty}»´, 0), [row, setValue]);
}
`,
  },
  {
    name: "joins the rest to a prefix that only a type spells, and names the part by its own name",
    text: `
import { pathof } from "pathof.macro";
import type { UseFormReturn } from "react-hook-form";
import { «→type Address, »type Order, prefix } from "./models";«→

const atLine = pathof<Order["lines"][number]>();
const atAddress = pathof<Address>();»

const at = pathof<Order>();

export function edit({ watch }: UseFormReturn<Order>) {
  return [watch(´#{prefix}.«qty→#{atLine.qty}»´), watch(´#{at.shipping}.«zip→#{atAddress.zip}»´)];
}
`,
  },
  {
    name: "takes a template that joins selectors for finished",
    text: `
import { pathof } from "pathof.macro";
import type { UseFormReturn } from "react-hook-form";
import { type Address, i, type Order, prefix, side } from "./models";

const at = pathof<Order>();
const inAddress = pathof<Address>();
const inLine = pathof<Order["lines"][number]>();

export function edit({ watch }: UseFormReturn<Order>) {
  const name = ´#{at.billing}.#{inAddress.zip}´ as const;
  watch([´#{side}.#{inAddress.city}´, ´#{at.billing}.#{inAddress.city}´, ´#{prefix}.#{inLine.qty}´, name]);
  watch(´#{at.lines}.#{i}.#{inLine.sku}´);
  watch(«´lines.#{i}.#{inLine.sku}´✗computed»);
}
`,
  },
];
