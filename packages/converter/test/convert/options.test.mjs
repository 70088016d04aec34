import { describeConversions } from "./suite.mjs";

const cases = [
  {
    name: "goes on with ?. after an index or a record's key, and puts that key in brackets",
    text: `
«→import { pathof } from "pathof.macro";
»import { useForm } from "react-hook-form";
import { i, type Order } from "./models";«→

const at = pathof<Order>();»

export function Form() {
  const { register } = useForm<Order>();
  register(«´lines.#{i}.qty´→at(o => o.lines[i]?.qty)»);
  register(«´lines.0.tags.#{i}´→at(o => o.lines[0]?.tags[i])»);
  register(«"prices.eu.net"→at(o => o.prices["eu"]?.net)»);
  register(«"pair.1"→at(o => o.pair[1])»);
  register(«"shipping.city"→at(o => o.shipping.city)»);
}
`,
  },
  {
    name: "gives checked JavaScript a witness, as it can have no type argument",
    extension: "jsx",
    text: `
// @ts-check
«→import { pathof } from "pathof.macro";
»import { useForm } from "react-hook-form";
import { order } from "./models";

export function Form() {
  const form = useForm({ defaultValues: order });
  form.register(«"id"→pathof(form, o => o.id)»);
  form.register(«"note"→pathof(form, o => o.note)»);
}
`,
  },
  {
    name: "passes over JavaScript that is not checked",
    extension: "jsx",
    text: `
import { useForm } from "react-hook-form";
import { order } from "./models";

export const Form = () => useForm({ defaultValues: order }).register("id");
`,
  },
];

describeConversions(
  { "stricter options": cases },
  {
    noUncheckedIndexedAccess: true,
    noPropertyAccessFromIndexSignature: true,
    verbatimModuleSyntax: true,
    allowJs: true,
  },
);
