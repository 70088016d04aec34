export default {
  "lists a string that is given to a form of type any": `
export function Page({ form, editor, props }: any) {
  const { setFieldValue } = props;
  form.register(«"id"✗untyped-model: the model is any, and the form is the parameter form»);
  setFieldValue(«"id"✗untyped-model», "name");
  editor.setValue("text");
  return <form.Field name=«"id"✗untyped-model» title="name" />;
}
`,
  "lists a string that is given to a method which came without its form": `
export function clear(props: { setFieldValue(field: string): void; setValue(text: string): void }) {
  props.setFieldValue(«"id"✗no-model: setFieldValue has a type of the app's own»);
  props.setValue("id");
}
`,
  "says where an untyped form comes from": `
import { useForm, useFormContext } from "react-hook-form";

const useLoose = () => useForm<any>();

export function useUntyped() {
  const { register } = useForm<any>();
  register(«"id"✗untyped-model: the form comes from useForm<any>»);
  useLoose().register(«"id"✗untyped-model: the form comes from useLoose()»);
  useForm().register(«"id"✗untyped-model: useForm() has no type argument»);
  useFormContext().register(«"id"✗untyped-model: it is read from the context»);
}
`,
  "blames a parent that says nothing of its members, and not the key after it": `
import { useForm } from "@mantine/form";

export function usePanel(name: string, row: number) {
  const form = useForm<{ settings: Record<string, unknown>; meta: object }>();
  form.getInputProps(«´settings.#{name}.#{row}.title´✗untyped-model: settings.#{name} is unknown»);
  form.getInputProps(«"meta.title"✗untyped-model: meta is object»);
  useForm({ initialValues: { rows: [] } }).getInputProps(«"rows.0.qty"✗untyped-model: rows.0 is never»);
}
`,
};
