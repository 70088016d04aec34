// One of each kind of site that no type marks, written and run. ../sites has the many ways to find them.
export default [
  {
    name: "converts through an app's wrappers, and not under a component with a form of its own",
    text: `
import { Field, Formik, useField } from "formik";«→
import { pathof } from "pathof.macro";»
import { order, type Order, use } from "./models";«→

const at = pathof.bracket<Order>();»

const Input = (props: { name: string }) => <Field {...props} />;
const Row = ({ source }: { source: string }) => <i {...useField(source)[0]} />;
const Search = (props: { children: any }) => [<Formik initialValues={{ id: "" }} onSubmit={use} />, props.children];

export const Page = () => (
  <Formik<Order> initialValues={order} onSubmit={use}>
    <Input name=«"id"→{at.id}» />
    <Row source=«"lines[0].qty"→{at(o => o.lines[0].qty)}» />
    <Search><Input name=«"id"✗no-model: Search renders a form of its own» /></Search>
  </Formik>
);
`,
  },
  {
    name: "converts the keys of a form's errors",
    text: `
import { useForm } from "@tanstack/react-form";«→
import { pathof } from "pathof.macro";»
import { order, type Order } from "./models";«→

const at = pathof.bracket<Order>();»

export function useOrder() {
  return useForm({
    defaultValues: order satisfies Order,
    validators: { onChange: () => ({ fields: { «id→[at.id]»: "no", «"billing.zip"→[at(o => o.billing.zip)]»: "no" } }) },
  });
}
`,
  },
];
