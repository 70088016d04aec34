export default [
  {
    name: "converts the keys of a zod schema only if the form has a type apart from it",
    text: `
import { useForm } from "@tanstack/react-form";«→
import { pathof } from "pathof.macro";»
import { z } from "zod";
import type { User } from "./models";«→

const at = pathof<User>();»

const blank: User = { email: "", name: "" };
const apart = z.object({ «email→[at.email]»: z.string(), «name→[at.name]»: z.string() });
const own = z.object({ code: z.string() });

export const useUser = () => useForm({ defaultValues: blank, validators: { onChange: apart } });
export const useCode = () => useForm({ defaultValues: { code: "" }, validators: { onChange: own } });
`,
  },
  {
    name: "converts fields, methods and listeners in the bracket style",
    text: `
import { useField, useForm } from "@tanstack/react-form";«→
import { pathof } from "pathof.macro";»
import { i, order, type Order } from "./models";«→

const at = pathof.bracket<Order>();»

export function Form() {
  const form = useForm({ defaultValues: order });
  form.setFieldValue(«"note"→at.note», "id");
  form.pushFieldValue(«´lines[#{i}].tags´→at(o => o.lines[i].tags)», "id");
  useField({ form, name: «"billing.zip"→at(o => o.billing.zip)» });
  return (
    <form.Field name={«´lines[#{i}].qty´→at(o => o.lines[i].qty)»} validators={{ onChangeListenTo: [«"id"→at.id»] }}>
      {field => field.state.value.toFixed()}
    </form.Field>
  );
}

export type Values = Order;
`,
  },
  {
    name: "converts AppField, withForm and field groups, in brackets only for a model with an array",
    text: `
import { createFormHook, createFormHookContexts } from "@tanstack/react-form";«→
import { pathof } from "pathof.macro";»
import { type Address, order«→, type Order» } from "./models";«→

const atAddress = pathof<Address>();
const atOrder = pathof.bracket<Order>();»

const { fieldContext, formContext } = createFormHookContexts();
const hook = createFormHook({ fieldContext, formContext, fieldComponents: {}, formComponents: {} });
const empty: Address = { city: "", zip: "" };

const Place = hook.withFieldGroup({
  defaultValues: empty,
  render: ({ group }) => (
    <group.AppField name=«"city"→{atAddress.city}»>{() => group.getFieldValue(«"zip"→atAddress.zip»)}</group.AppField>
  ),
});

export const Fields = hook.withForm({
  defaultValues: order,
  render: ({ form }) => [
    <form.AppField name=«"id"→{atOrder.id}»>{() => null}</form.AppField>,
    <Place form={form} fields=«"billing"→{atOrder.billing}» />,
    <Place form={form} fields={{ city: «"id"→atOrder.id», zip: «"billing.zip"→atOrder(o => o.billing.zip)» }} />,
  ],
});
`,
  },
];
