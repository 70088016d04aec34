export default [
  {
    name: "converts methods and options, and reports a typo that the types allow",
    text: `
import { useForm } from "@mantine/form";«→
import { pathof } from "pathof.macro";»
import { i, order, type Order } from "./models";«→

const at = pathof<Order>();»

export function Form() {
  const form = useForm<Order>({ initialValues: order, validateInputOnBlur: [«"id"→at.id», «"note"→at.note»] });
  form.setFieldValue(«"billing.city"→at(o => o.billing.city)», "id");
  form.removeListItem(«"lines"→at.lines», i);
  form.clearFieldError(«"nope"✗missing-path»);
  return <input key={form.key(«"id"→at.id»)} {...form.getInputProps(«´lines.#{i}.qty´→at(o => o.lines[i].qty)»)} />;
}
`,
  },
  {
    name: "takes the form as a witness where there is no block to bind in",
    text: `
import { useForm } from "@mantine/form";«→
import { pathof } from "pathof.macro";»

export const Form = ({ form = useForm({ initialValues: { email: "" } }) }) => form.getInputProps(«"email"→pathof(form, o => o.email)»);
`,
  },
  {
    name: "puts a path that is an object's key in brackets",
    text: `
import type { UseFormReturnType } from "@mantine/form";«→
import { pathof } from "pathof.macro";»
import type { Order } from "./models";«→

const at = pathof<Order>();»

export const reject = (form: UseFormReturnType<Order>) =>
  form.setErrors({ «id→[at.id]»: "taken", «"billing.zip"→[at(o => o.billing.zip)]»: "unknown" });
`,
  },
];
