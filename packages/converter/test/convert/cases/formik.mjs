export default [
  {
    name: "converts methods, and keeps each site's spelling of an index",
    text: `
import { useFormik } from "formik";«→
import { pathof } from "pathof.macro";»
import { i, order, type Order } from "./models";«→

const at = pathof<Order>();
const atBracket = pathof.bracket<Order>();»

export function Form() {
  const formik = useFormik<Order>({ initialValues: order, onSubmit() {} });
  const { setFieldError } = formik;
  formik.setFieldValue(«"note"→at.note», "id");
  formik.getFieldProps(«´lines[#{i}].qty´→atBracket(o => o.lines[i].qty)»);
  formik.setFieldTouched(«´lines.#{i}.sku´→at(o => o.lines[i].sku)»);
  setFieldError(«"id"→at.id», "note");
  formik.setStatus("id");
}
`,
  },
  {
    name: "takes a field's model from the provider around it, or the form that its component holds",
    text: `
import { ErrorMessage, Field, FieldArray, Formik, useField, useFormikContext } from "formik";«→
import { pathof } from "pathof.macro";»
import { order, type Order, type User } from "./models";«→

const atOrder = pathof<Order>();
const atUser = pathof<User>();»

export const Page = () => (
  <Formik initialValues={order} onSubmit={(_, { setFieldError }) => setFieldError(«"id"→atOrder.id», "")}>
    <Field name=«"billing.city"→{atOrder(o => o.billing.city)}» placeholder="id" />
    <ErrorMessage name=«"note"→{atOrder.note}» />
    <FieldArray name=«"lines"→{atOrder.lines}» />
  </Formik>
);

export function Email() {
  const { values } = useFormikContext<User>();
  return [values.name, useField(«"email"→atUser.email»)];
}

export const Alone = () => <Field name=«"id"✗no-model» />;
export type Values = Order;
`,
  },
  {
    name: "converts the name of an app's own field that is handed the form",
    text: `
import type { FormikProps } from "formik";«→
import { pathof } from "pathof.macro";»
import type { Order } from "./models";«→

const at = pathof<Order>();»

const Input = (props: { name: string; label?: string; formik?: FormikProps<any> }) => props.name;

export const Form = (formik: FormikProps<Order>) => [
  <Input name=«"note"→{at.note}» label="id" formik={formik} />,
  <Input name="id" />,
];
`,
  },
  {
    name: "reports the paths that its plain strings let through",
    text: `
import type { FormikProps, FormikValues } from "formik";
import { i, type Order, region } from "./models";

export function edit({ setFieldValue }: FormikProps<Order>, loose: FormikProps<FormikValues>) {
  setFieldValue(«"emial"✗missing-path: Order has no member "emial"», "");
  setFieldValue(«"id.length"✗missing-path», "");
  setFieldValue(«´lines.#{i}.tags[0]´✗spelling», "");
  setFieldValue(«"billing[city]"✗spelling», "");
  setFieldValue(«´prices[#{region}].net´✗dynamic-key», "");
  setFieldValue(«"lines." + i + ".qty"✗computed», "");
  loose.setFieldValue(«"id"✗untyped-model», "");
}

export const clear = <T extends FormikValues>(form: FormikProps<T>) => form.setFieldValue(«"id"✗untyped-model», "");
`,
  },
  {
    name: "converts the keys of what validate returns, unless their type lets Rename reach them",
    text: `
import { Formik, type FormikErrors, type FormikValues } from "formik";«→
import { pathof } from "pathof.macro";»
import { «→type Address, »order, type Order, use, yes } from "./models";«→

const at = pathof<Order>();
const atAddress = pathof<Address>();»

function loose() {
  const errors: FormikErrors<FormikValues> = {};
  if (yes) errors«.id→[at.id]» = "note";
  if (!errors«.id→[at.id]») errors«.billing→[at.billing]» = { «zip→[atAddress.zip]»: "no" };
  errors[«"first name"→at["first name"]»] = errors.«nmae✗missing-path»;
  errors.«general✗no-model: the form as a whole» = "no";
  return errors;
}
function typed() {
  const errors: FormikErrors<Order> = { note: "no" };
  errors.id = "no";
  return errors;
}

export const Page = () => [
  <Formik initialValues={order} onSubmit={use} validate={() => (yes ? loose() : { «note→[at.note]»: "id" })} />,
  <Formik initialValues={order} onSubmit={use} validate={typed} />,
];
`,
  },
  {
    name: "converts a zod schema that is written apart from the form's type",
    text: `
import { Formik } from "formik";«→
import { pathof } from "pathof.macro";»
import { z } from "zod";
import { order«→, type Order», use } from "./models";«→

const at = pathof<Order>();
const atKeys = pathof.keys<Order>();
const atLine = pathof<Order["lines"][number]>();»

const schema = z
  .object({ «id→[at.id]»: z.string(), «lines→[at.lines]»: z.object({ «qty→[atLine.qty]»: z.number() }).array() })
  .refine(Boolean, { path: «["id"]→atKeys.id» });

export const Page = () => <Formik initialValues={order} onSubmit={use} validationSchema={schema} />;
`,
  },
  {
    name: "converts a path that getIn looks up in a form's values, errors or touched fields",
    text: `
import { type FormikProps, getIn } from "formik";«→
import { pathof } from "pathof.macro";»
import { i, type Order } from "./models";«→

const at = pathof<Order>();»

export function problems(form: FormikProps<Order>, other: { errors: object }) {
  const { errors, touched } = form;
  return [
    getIn(form.values, «"billing.city"→at(o => o.billing.city)»),
    getIn(touched, «´lines.#{i}.qty´→at(o => o.lines[i].qty)») && getIn(errors, «"note"→at.note»),
    getIn(touched, «"billing.cty"✗missing-path»),
    getIn(errors, «"server"✗no-model: any key»),
    getIn(errors.billing, "city"),
    getIn(other.errors, "note"),
  ];
}
`,
  },
];
