export default {
  "takes the model from the form that is handed to the wrapper, through layers and files": `
import type { FormikProps } from "formik";
import { type Handed, Text } from "./fields";
import type { Order, User } from "./models";

const Row = (props: { source: string; form: FormikProps<any> }) => <Text name={props.source} formikProps={props.form} />;
const Labelled = ({ label, ...rest }: Handed) => <label>{label}<Text {...rest} /></label>;
const clear = (form: FormikProps<any>, ...paths: string[]) => paths.forEach(path => form.setFieldValue(path, ""));

export function Page({ order, user }: { order: FormikProps<Order>; user: FormikProps<User> }) {
  const shared = { formikProps: user };
  clear(order, «"id"→Order.id», «"billing.city"→Order.billing.city»);
  return [
    <Text name=«"name"→Order.name» label="id" formikProps={order} />,
    <Text name=«"name"→User.name» {...shared} />,
    <Row source=«"lines[0].qty"→Order.lines.0.qty» form={order} />,
    <Labelled name=«"emial"✗missing-path: User has no member "emial"» label="name" formikProps={user} />,
  ];
}
`,
  "takes it from the provider, for a wrapper that reads the context": `
import { Formik } from "formik";
import { Renamed, Spread } from "./barrel";
import * as fields from "./fields";
import { order, type Order, submit } from "./models";

export const Page = () => (
  <Formik<Order> initialValues={order} onSubmit={submit}>
    <Renamed name=«"id"→Order.id» label="name" />
    <Spread name=«"name"→Order.name» />
    <fields.ByProps name=«"billing.city"→Order.billing.city» label="id" />
    <Clear />
  </Formik>
);
const Clear = () => <button onClick={fields.useClear(«"lines"→Order.lines»)} />;
export const Alone = () => <Renamed name=«"id"✗no-model: no provider» />;
`,
  "follows the other libraries' wrappers": `
import type { UseFormReturnType } from "@mantine/form";
import type { AnyFormApi } from "@tanstack/react-form";
import { useForm as useTanStack } from "@tanstack/react-form";
import { type Control, Controller, FormProvider, useForm, useFormContext, useWatch } from "react-hook-form";
import { order, type Order, type User } from "./models";

const Counter = ({ name, control }: { name: string; control?: Control<any> }) => <i>{useWatch({ name, control })}</i>;
const Input = ({ name }: { name: string }) => <input {...useFormContext().register(name)} />;
const Select = (props: { field: string }) => <Controller name={props.field} render={() => <i />} />;
const Loose = ({ form, path }: { form: UseFormReturnType<any>; path: string }) => <input {...form.getInputProps(path)} />;
const read = (form: AnyFormApi, name: string) => form.getFieldValue(name);

export function Page({ control, mantine }: { control: Control<User>; mantine: UseFormReturnType<User> }) {
  const methods = useForm<Order>();
  read(useTanStack({ defaultValues: order }), «"lines[0].qty"→Order.lines.0.qty»);
  return (
    <FormProvider {...methods}>
      <Counter name=«"name"→User.name» control={control as any} />
      <Counter name=«"name"→Order.name» />
      <Input name=«"id"→Order.id» />
      <Select field=«"billing.city"→Order.billing.city» />
      <Loose form={mantine} path=«"email"→User.email» />
    </FormProvider>
  );
}
`,
  "looks past a wrapper's own model if that stands for any form": `
import { Controller, type ControllerProps, type FieldValues, FormProvider, useForm, useFormContext } from "react-hook-form";
import type { Order } from "./models";

const Form = FormProvider;
const FormField = <V extends FieldValues>({ ...props }: ControllerProps<V>) => <Controller {...props} />;
function Secret(props: { name: string }) {
  const form = useFormContext<Record<string, string>>();
  return <FormField control={form.control} name={props.name} render={() => <i />} />;
}

export function Page() {
  const form = useForm<Order>();
  return <Form {...form}><Secret name=«"billing.city"→Order.billing.city» /></Form>;
}
`,
  "follows a function that has its own form, and one that a hook returns": `
import { useFormik, useFormikContext } from "formik";
import { useCallback } from "react";
import { order, submit, type User } from "./models";

function useUser() {
  const { setFieldTouched } = useFormikContext<User>();
  return { touch: (path: string) => setFieldTouched(path) };
}

export function useOrder() {
  const formik = useFormik({ initialValues: order, onSubmit: submit });
  const set = useCallback((path: string, value: string) => formik.setFieldValue(path, value), [formik]);
  const { touch } = useUser();
  set(«"name"→Order.name», "id");
  touch(«"name"→User.name»);
}
`,
  "takes what a wrapper's paths start with for a path, but not what they end with": `
import { Field, Formik, type FormikProps } from "formik";
import { order, submit } from "./models";

const Address = ({ name }: { name: string }) => <Field name={«´#{name}.city´✗computed»} />;
const Billing = (props: { name: string; form: FormikProps<any> }) => <Field name={«´billing.#{props.name}´✗computed»} />;

export const Page = () => (
  <Formik initialValues={order} onSubmit={submit}>
    {form => [<Address name=«"billing"→Order.billing» />, <Billing name=«"name"✗computed: Billing may put it after a prefix» form={form} />]}
  </Formik>
);
`,
  "does not take a name for a whole path if the wrapper only at times leaves it so": `
import { Field, Formik, useField } from "formik";
import { order, submit } from "./models";

type Props = { name: string; prefix?: string };
function Scoped({ name, prefix }: Props) {
  if (!prefix) return <Field name={name} />;
  const path = [prefix].join() + "." + name;
  return <Field name={«path✗computed»} />;
}
const Joined = ({ name, prefix }: Props) => <i {...useField(prefix ? [prefix, name].join(".") : name)[0]} />;
const Titled = ({ name }: Props) => <Field name={name} id={´form.#{name}´} />;

export const Page = () => (
  <Formik initialValues={order} onSubmit={submit}>
    <Scoped prefix="billing" name=«"name"✗computed» /><Joined prefix="billing" name="name" /><Titled name=«"id"→Order.id» />
  </Formik>
);
`,
  "passes over a value that is changed, replaced or never handed on": `
import { Field, Formik, useField } from "formik";
import type { Props } from "./fields";
import { order, submit } from "./models";

const Lower = ({ name }: Props) => <Field name={name.toLowerCase()} />;
const Fixed = (props: Props) => <Field {...props} name=«"id"→Order.id» />;
const Rest = ({ name, ...rest }: Props) => <Field id={name} {...rest} />;
const Plain = ({ name }: Props) => <input name={name} />;
const Shadowed = ({ name }: Props) => <i title={name}>{Object.keys(order).map(name => <Field name={name} />)}</i>;
function Assigned({ name }: Props) {
  name = name.trim();
  return <i {...useField(name)[0]} />;
}
const Again = (props: { inner: unknown }) => <Again inner={{ props }} />;

export const Page = () => (
  <Formik initialValues={order} onSubmit={submit}>
    <Lower name="id" /><Fixed name="name" /><Rest name="id" /><Plain name="id" /><Shadowed name="id" />
    <Assigned name="id" /><Again inner="id" />
  </Formik>
);
`,
  "lists a site whose model is not certain": `
import type { FormikProps } from "formik";
import { Text } from "./fields";
import type { Order, User } from "./models";

const copy = (from: FormikProps<any>, to: FormikProps<any>, path: string) =>
  to.setFieldValue(path, from.getFieldMeta(path).value);
declare const Section: (props: { name: string; formik: FormikProps<any> }) => null;

export function Page(props: { order: FormikProps<Order>; user: FormikProps<User>; loose: FormikProps<any> }) {
  copy(props.order, props.user, «"name"✗no-model: copy gives it to two forms»);
  return [
    <Text name=«"name"✗untyped-model: the parameter props.loose» formikProps={props.loose} />,
    <Section name=«"General"✗no-model: Section is not seen to use it» formik={props.order} />,
  ];
}
`,
  "gives a generic wrapper the very model of the control beside it": `
import { Controller, type ControllerProps, type FieldPath, type FieldValues, useForm } from "react-hook-form";
import type { Order, User } from "./models";

const Slot = <V extends FieldValues, N extends FieldPath<V> = FieldPath<V>>(props: ControllerProps<V, N>) => <Controller {...props} />;
const Nested = <V extends FieldValues>(_: { name: FieldPath<{ inner: V }>; value: V }) => null;

export function Page({ user }: { user: User }) {
  const form = useForm<Order>();
  return [
    <Slot control={form.control} name=«"id"→Order.id» render={() => <i />} />,
    <Slot<User> name=«"name"→User.name» render={() => <i />} />,
    <Nested value={user} name=«"inner.email"→{ inner: User; }.inner.email» />,
  ];
}
`,
};
