export default {
  "does not give the outer form to a field under a component that renders its own": `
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
    <Search><Card><Field name=«"name"✗no-model: Search renders a form of its own» /></Card></Search>
    <Dialog footer={<ByName name=«"name"✗no-model: Dialog renders» />}><ByName name=«"name"→Order.name» /></Dialog>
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
const Both = () => <Field name=«"name"✗no-model: Both is not always rendered under the same form» />;
const Leaked = () => <Field name=«"id"✗no-model: Leaked» />;
export const Exported = () => <Field name=«"id"✗no-model» />;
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
export { Leaked };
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
