export default {
  "gives a field under a component that renders its own form that form, and not the outer one": `
import { Field, Formik, type FormikConfig, type FormikProps } from "formik";
import type { ReactNode } from "react";
import { ByName } from "./fields";
import { order, type Order, submit, user, type User } from "./models";

type Props = { children?: ReactNode; footer?: ReactNode };
const Search = ({ children }: Props) => <Formik<User> initialValues={user} onSubmit={submit}>{() => children}</Formik>;
const Dialog = (props: Props) => <dialog><Search>{props.footer}</Search>{props.children}</dialog>;
const Configured = (props: FormikConfig<User>) => <Formik {...props} />;
const Card = ({ children }: Props) => <section>{children}</section>;
declare function open(content: ReactNode): void;

export const Page = () => (
  <Formik<Order> initialValues={order} onSubmit={submit}>
    <Search><Card><Field name=«"name"→User.name» /></Card></Search>
    <Dialog footer={<ByName name=«"name"→User.name» />}><ByName name=«"name"→Order.name» /></Dialog>
    <Configured initialValues={user} onSubmit={submit}>
      {(_: FormikProps<User>) => <Field name=«"name"→User.name» />}
    </Configured>
    <Card><Field name=«"name"→Order.name» /></Card>
    <button onClick={() => open(<Field name=«"name"✗no-model: open may render it anywhere» />)} />
  </Formik>
);
`,
  "follows a component or an element of the file to where it is rendered": `
import { Field, Formik, withFormik } from "formik";
import { memo } from "react";
import { order, submit, user, type User } from "./models";

const Billing = memo(() => <Field name=«"billing.city"→Order.billing.city» />);
const Both = () => <Field name=«"name"✗no-model: it serves 2 forms» />;
const Leaked = () => <Field name=«"id"✗no-model: Leaked is not always» />;
export const Exported = () => <Field name=«"id"→Order.id» />;
function Inner() {
  return <Field name=«"email"→User.email» />;
}

export function Page() {
  const name = <Field name=«"name"→User.name» />;
  return [
    <Formik initialValues={order} onSubmit={submit}><Billing /><Both /><Leaked /><Exported /></Formik>,
    <Formik initialValues={user} onSubmit={submit}><Both />{name}</Formik>,
  ];
}
export const Decorated = withFormik<object, User>({ handleSubmit: submit })(Inner);
export const loose = () => <Leaked />;
`,
  "gives the children of a generic shell the model that its element infers": `
import { Field, Formik, type FormikValues } from "formik";
import type { ReactNode } from "react";
import { order, submit, user, type User } from "./models";

type Props<T> = { initialValues: T; title?: ReactNode; children: (values: T) => ReactNode };
function Drawer<T extends FormikValues>(props: Props<T>) {
  return <i>{props.title}<Formik initialValues={props.initialValues} onSubmit={submit}>{form => props.children(form.values)}</Formik></i>;
}
const Modal = <T extends FormikValues>({ children, start }: { start: T; children: ReactNode }) => <Drawer initialValues={start}>{() => children}</Drawer>;

export const Page = () => [
  <Drawer initialValues={order} title={<Field name=«"id"✗no-model: Drawer renders» />}>{() => <Field name=«"id"→Order.id» />}</Drawer>,
  <Drawer<User> initialValues={user}>{() => <Field name=«"id"✗missing-path» />}</Drawer>,
  <Modal start={user}><Field name=«"email"→User.email» /></Modal>,
];
`,
  "reads the context where the hook is called, wherever its form is then used": `
import { Formik, useFormikContext } from "formik";
import { useEffect } from "react";
import { order, submit } from "./models";

function Reset() {
  const { setFieldValue } = useFormikContext();
  useEffect(() => void setTimeout(() => setFieldValue(«"id"→Order.id», "")), [setFieldValue]);
  return null;
}
export const Page = () => <Formik initialValues={order} onSubmit={submit}><Reset /></Formik>;
`,
  "follows a component to the other files that render it": `
import { Field, useFormikContext } from "formik";

export const City = () => <Field name=«"billing.city"→Order.billing.city» />;
export default () => <Field name=«"id"→Order.id» />;
export const Name = () => <Field name=«"name"✗no-model: it serves 2 forms» />;
export const Id = () => <Field name=«"id"→Order.id» />;

interface Named { name: string }
export function Part() {
  const { values } = useFormikContext<Named>();
  return <i title={values.name}><Field name=«"id"→Order.id» /><Field name=«"idd"✗missing-path» /></i>;
}
`,
  "does not take a form that the component only makes for that of the context": `
import { Field, FormikProvider, useField, useFormik, useFormikContext } from "formik";
import { order, submit, type User } from "./models";

const useUserForm = () => useFormikContext<User>();

export function Page() {
  const formik = useFormik({ initialValues: order, onSubmit: submit });
  useField(«"name"✗no-model»);
  return <FormikProvider value={formik}><Field name=«"name"→Order.name» /></FormikProvider>;
}

export function Part() {
  const { values } = useUserForm();
  return <Field name=«"name"→User.name» title={values.email} />;
}
`,
};
