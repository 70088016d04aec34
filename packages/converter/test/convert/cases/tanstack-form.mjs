export default [
  {
    name: "converts fields, methods and listeners in the bracket style",
    text: `
import { useField, useForm } from "@tanstack/react-form";«→
import { pathof } from "pathof.macro";»
import { i, order, type Order } from "./models";«→

const at = pathof.bracket<Order>();»

export function Form() {
  const form = useForm({ defaultValues: order });
  form.setFieldValue(«"note"→at(o => o.note)», "id");
  form.pushFieldValue(«´lines[#{i}].tags´→at(o => o.lines[i].tags)», "id");
  useField({ form, name: «"billing.zip"→at(o => o.billing.zip)» });
  return (
    <form.Field name={«´lines[#{i}].qty´→at(o => o.lines[i].qty)»} validators={{ onChangeListenTo: [«"id"→at(o => o.id)»] }}>
      {field => field.state.value.toFixed()}
    </form.Field>
  );
}

export type Values = Order;
`,
  },
  {
    name: "converts AppField, withForm and field groups",
    text: `
import { createFormHook, createFormHookContexts } from "@tanstack/react-form";«→
import { pathof } from "pathof.macro";»
import { type Address, order } from "./models";«→

const at = pathof.bracket<Address>();»

const { fieldContext, formContext } = createFormHookContexts();
const hook = createFormHook({ fieldContext, formContext, fieldComponents: {}, formComponents: {} });
const empty: Address = { city: "", zip: "" };

const Place = hook.withFieldGroup({
  defaultValues: empty,
  render: ({ group }) => (
    <group.AppField name=«"city"→{at(o => o.city)}»>{() => group.getFieldValue(«"zip"→at(o => o.zip)»)}</group.AppField>
  ),
});

export const Fields = hook.withForm({
  defaultValues: order,
  render: ({ form }) => [
    <form.AppField name=«"id"→{pathof.bracket(form, o => o.id)}»>{() => null}</form.AppField>,
    <Place form={form} fields=«"billing"→{pathof.bracket(form, o => o.billing)}» />,
    <Place form={form} fields={{ city: «"id"→pathof.bracket(form, o => o.id)», zip: «"billing.zip"→pathof.bracket(form, o => o.billing.zip)» }} />,
  ],
});
`,
  },
];
