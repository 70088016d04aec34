/** What the cases import. */
export const MODULES = {
  "models.ts": `
export interface Order {
  id: string;
  name: string;
  billing: { city: string };
  lines: { qty: number; sizes: { width: number }[] }[];
  byId: Record<string, { net: number }>;
}
export interface User { name: string; email: string }
export declare const order: Order, user: User, i: number, yes: boolean;
export const submit = () => {};
`,
  "fields.tsx": `
import { Field, type FormikProps, useField, useFormikContext } from "formik";
import { type FC, forwardRef, memo } from "react";

export interface Props { name: string; label?: string }
export type Handed = Props & { formikProps: FormikProps<any> };

export const Text = memo(
  forwardRef<HTMLInputElement, Handed>(({ name, formikProps, ...rest }, ref) => {
    const { setFieldValue } = formikProps;
    return <input ref={ref} {...rest} onChange={event => setFieldValue(name, event.target.value)} />;
  }),
);
export const ByName: FC<Props> = ({ name, label }) => <input {...useField(name)[0]} title={label} />;
export function ByProps({ label, ...props }: Props) {
  const [field] = useField({ ...props, type: "checkbox" });
  return <input {...field} title={label} />;
}
export default (props: Props) => <Field {...props} />;
export function useClear(path: string) {
  const form = useFormikContext<Record<string, string>>();
  return () => form.setFieldValue(path, "");
}
`,
  "pages.tsx": `
import { Formik } from "formik";
import Anonymous, { City, Id, Name, Part } from "./case-1-4";
import { order, type Order, submit, user } from "./models";

export const pages = [
  <Formik initialValues={order} onSubmit={submit}><City /><Anonymous /><Name /><Id /><Part /></Formik>,
  <Formik initialValues={user} onSubmit={submit}><Name /></Formik>,
  <Formik<Partial<Order>> initialValues={{}} onSubmit={submit}><Id /></Formik>,
];
`,
  "barrel.ts": `export { ByName as Renamed, default as Spread } from "./fields";`,
  "dotted.ts": `
import type { DeepKeys } from "@tanstack/react-form";
import type { Order } from "./models";
declare const id: string;
export const paths: DeepKeys<Order>[] = [\`byId.\${id}.net\`, \`byId.a.net\`];
`,
};
