const MACRO = '«→import { pathof } from "pathof.macro";\n»';

export default [
  {
    name: "prefers a selector that is bound already, under any name",
    text: `
import { pathof as path } from "pathof.macro";
import { useForm } from "react-hook-form";
import type { Order, User } from "./models";«→

const at = path<User>();»

const inOrder = path<Order>();

export function Form() {
  useForm<Order>().register(«"id"→inOrder.id»);
  useForm<User>().register(«"email"→at.email»);
  return inOrder.note;
}
`,
  },
  {
    name: "does not use a selector that is bound further down",
    text: `
import { pathof } from "pathof.macro";
import { useForm } from "react-hook-form";
import type { Order } from "./models";«→

const atOrder = pathof<Order>();»

export function Form() {
  const form = useForm<Order>();
  form.watch(«"note"→atOrder.note»);
  const at = pathof<Order>();
  form.watch([at.id, «"note"→at.note»]);
}
`,
  },
  {
    name: "names bindings after their models if there are several",
    text: `
${MACRO}import { useForm } from "react-hook-form";
import { z } from "zod";
import type { Order } from "./models";«→

const atOrder = pathof<Order>();»

const loginFormSchema = z.object({ name: z.string(), code: z.string() });«→

const atLogin = pathof<z.infer<typeof loginFormSchema>>();»

export function Form() {
  useForm<Order>().trigger(«"id"→atOrder.id»);
  useForm<z.infer<typeof loginFormSchema>>().trigger(«"name"→atLogin.name»);
}
`,
  },
  {
    name: "binds a Pick to the type that it is cut from, and copies none of its keys",
    text: `
${MACRO}import { useForm, useFormContext } from "react-hook-form";

type Ticket = { seat: string; price: number; note: string };«→

const at = pathof<Ticket>();»

export function useSeatDialog() {
  const outer = useFormContext<Ticket>();
  const draft = useForm<Pick<Ticket, "seat" | "note">>();
  return [outer.watch(«"seat"→at.seat»), draft.watch(«"seat"→at.seat»), draft.watch(«"note"→at.note»)];
}
`,
  },
  {
    name: "names a second binding after its model or its form, and never after a component that uses it",
    text: `
import { Field, Formik, useFormikContext } from "formik";
${MACRO}import { use } from "./models";

interface InitialValues { host: string }«→

const atInitialValues = pathof<InitialValues>();»

export function FieldsFtp() {
  const { values } = useFormikContext<InitialValues>();
  return <Field name=«"host"→{atInitialValues.host}» title={values.host} />;
}

export function Server() {
  const initialValues = { id: 1 };«→
  const atServer = pathof<typeof initialValues>();»
  return <Formik initialValues={initialValues} onSubmit={use}><Field name=«"id"→{atServer.id}» /></Formik>;
}
`,
  },
  {
    name: "does not shorten one model's name to another's",
    text: `
${MACRO}import type { UseFormReturn } from "react-hook-form";

interface Host { id: number }
interface HostCreate { url: string }«→

const atHostCreate = pathof<HostCreate>();
const atHost = pathof<Host>();»

export const add = (form: UseFormReturn<HostCreate>) => form.watch(«"url"→atHostCreate.url»);
export const edit = (form: UseFormReturn<Partial<Host>>) => form.watch(«"id"→atHost.id»);
`,
  },
  {
    name: "leaves a string rather than number its binding",
    text: `
import { useForm } from "react-hook-form";
import type { User } from "./models";

export const edit = (at: 1, atUser: 2, atForm: 3, atValues: 4) => [
  useForm<User>().watch(«"name"✗unnamed-model: no name is free»), at, atUser, atForm, atValues,
];
`,
  },
  {
    name: "shadows nothing, and is shadowed by nothing",
    text: `
«→import { pathof as pathofMacro } from "pathof.macro";
»import { useForm } from "react-hook-form";
import { i as o, type Order } from "./models";«→

const atOrder = pathofMacro<Order>();»

export function Form(at: number, pathof: string) {
  const { register } = useForm<Order>();
  register(«´lines.#{o}.qty´→atOrder(v => v.lines[o].qty)»);
  return [at, pathof];
}
`,
  },
  {
    name: "takes the schema's input, not the default values, also through a generic wrapper",
    text: `
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
${MACRO}import { Controller, type ControllerProps, type FieldPath, type FieldValues, useForm } from "react-hook-form";
import { z } from "zod";

const Slot = <V extends FieldValues, N extends FieldPath<V>>(props: ControllerProps<V, N>) => <Controller {...props} />;

const kiteSchema = z.object({ span: z.string().min(1), tail: z.string().min(1) });«→

const at = pathof<z.input<typeof kiteSchema>>();»

export function Kite() {
  const form = useForm({ defaultValues: { span: "", tail: "" }, resolver: standardSchemaResolver(kiteSchema) });
  form.watch(«"span"→at.span»);
  return <Slot control={form.control} name=«"tail"→{at.tail}» render={() => <i />} />;
}
`,
  },
  {
    name: "keeps at for the form, and gives a refinement its own value",
    text: `
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
${MACRO}import { useForm } from "react-hook-form";
import { z } from "zod";

const sledSchema = z.object({ dogs: z.number().default(4), driver: z.string() }).superRefine((sled, context) => {
  if (sled.dogs < 2) context.addIssue({ code: "custom", path: «["dogs"]→pathof.keys(sled, o => o.dogs)» });
  if (!sled.driver) context.addIssue({ code: "custom", path: «["driver"]→pathof.keys(sled, o => o.driver)» });
});
export type Sled = z.infer<typeof sledSchema>;«→

const at = pathof<z.input<typeof sledSchema>>();»

export const Form = () => useForm({ resolver: standardSchemaResolver(sledSchema) }).register(«"dogs"→at.dogs»);
`,
  },
  {
    name: "names what a function makes: a schema, or default values",
    text: `
import { zodResolver } from "@hookform/resolvers/zod";
${MACRO}import { useForm } from "react-hook-form";
import { z } from "zod";

const createSeatSchema = (most: number) => z.object({ row: z.number().max(most) });«→

const atSeat = pathof<z.input<ReturnType<typeof createSeatSchema>>>();»

const DEFAULT_MEAL = { dish: "" };«→

const atMeal = pathof<typeof DEFAULT_MEAL>();»

export function Form() {
  const schema = createSeatSchema(3);
  const seat = useForm({ resolver: zodResolver(schema) });
  const meal = useForm({ defaultValues: DEFAULT_MEAL });
  return [seat.watch(«"row"→atSeat.row»), meal.watch(«"dish"→atMeal.dish»)];
}
`,
  },
  {
    name: "gives a form the type that its values are handed to, if the file then type-checks",
    warnings: ["Selectors on Row name the type that a form is saved as"],
    text: `
import { Field, Formik } from "formik";
${MACRO}
interface Login { code: string }
interface Pet { nick: string; remark?: string }
interface Row { id: number; title: string }«→

const atLogin = pathof<Login>();
const atPet = pathof<Pet>();
const atRow = pathof<Row>();»

const check = ({ code }: Login) => void code;
const save = (pet: Pet) => void pet;
const insert = (values: unknown) => void (values as Row);

export const LoginForm = () => (
  <Formik«→<Login>» initialValues={{ code: "" }} validate={check} onSubmit={() => {}}>
    <Field name=«"code"→{atLogin.code}» />
  </Formik>
);

export const PetForm = () => (
  <Formik«→<Pet>» initialValues={{ nick: "", remark: "" }} onSubmit={values => save(values)}>
    <Field name=«"remark"→{atPet.remark}» />
  </Formik>
);

export const NewRow = () => (
  <Formik initialValues={{ title: "" }} onSubmit={insert}>
    <Field name=«"title"→{atRow.title}» />
  </Formik>
);
`,
  },
  {
    name: "binds a field that two forms share to the type that both are saved as",
    warnings: ["Selectors on Row"],
    text: `
import { Field, Formik } from "formik";
${MACRO}
interface Row { id: number; title: string }«→

const at = pathof<Row>();»

const save = (values: unknown) => void (values as Row);
const Title = () => <Field name=«"title"→{at.title}» />;

export const Add = () => <Formik initialValues={{ title: "" }} onSubmit={save}><Title /></Formik>;
export const Edit = () => <Formik initialValues={{ id: 1, title: "" }} onSubmit={save}>{form => form.dirty && <Title />}</Formik>;
`,
  },
  {
    name: "takes a type that shares its name with the component",
    text: `
${MACRO}import { useForm } from "react-hook-form";

type Register = { email: string };«→

const at = pathof<Register>();»

export const Register = () => useForm<Register>().watch(«"email"→at.email»);
`,
  },
  {
    name: "does not part a schema from the type that is inferred from it",
    text: `
import { zodResolver } from "@hookform/resolvers/zod";
${MACRO}import { useForm } from "react-hook-form";
import { z } from "zod";

const schema = z.object({ port: z.string().transform(Number) });

export type Saved = z.infer<typeof schema>;«→

const at = pathof<z.input<typeof schema>>();»

export const Form = () => useForm({ resolver: zodResolver(schema) }).watch(«"port"→at.port»);
`,
  },
  {
    name: "makes do with the whole of a schema that is cut in place",
    beside: {
      "board.ts": `import { z } from "zod";
export const draft = z.object({ title: z.string() });
export const board = draft.extend({ id: z.string() });`,
    },
    text: `
import { zodResolver } from "@hookform/resolvers/zod";
${MACRO}import { useForm } from "react-hook-form";
«→import type { z } from "zod";
»import { board } from "./board";«→

const at = pathof<z.input<typeof board>>();»

export function Form() {
  const form = useForm({ resolver: zodResolver(board.omit({ id: true })) });
  form.watch(«"title"→at.title»);
}
`,
  },
  {
    name: "imports the model's name, and adds nothing to an effect",
    beside: {
      "lamp.ts": `import { useFormContext } from "react-hook-form";
export type Lamp = { lumens: number };
export const useLampForm = () => useFormContext<Lamp>();`,
    },
    text: `
${MACRO}import { useEffect } from "react";
import { «→type Lamp, »useLampForm } from "./lamp";«→

const at = pathof<Lamp>();»

export function Dimmer({ on }: { on: boolean }) {
  const { setValue } = useLampForm();
  useEffect(() => {
    if (!on) setValue(«"lumens"→at.lumens», 0);
  }, [on, setValue]);
}
`,
  },
  {
    name: "imports a schema and zod for their types alone, by the project's specifiers",
    beside: {
      "vase.ts": 'import { z } from "zod/v4";\nexport const vaseSchema = z.object({ height: z.number() });',
      "vase-form.ts": `import { zodResolver } from "@hookform/resolvers/zod";
import { useForm } from "react-hook-form";
import { vaseSchema } from "./vase.js";
export const useVaseForm = () => useForm({ resolver: zodResolver(vaseSchema) });`,
    },
    text: `
import type {} from "@mantine/form";
${MACRO}«→import type { z } from "zod/v4";
»import { useVaseForm } from "./vase-form.js";«→
import type { vaseSchema } from "./vase.js";

const at = pathof<z.input<typeof vaseSchema>>();»

export const Form = () => useVaseForm().watch(«"height"→at.height»);
`,
  },
  {
    name: "names the model by a prop's or a hook's type",
    beside: {
      "desk.ts": `import { useForm } from "react-hook-form";
export const useDeskForm = () => useForm<{ legs: number }>();`,
    },
    text: `
«→import { type ModelOf, pathof } from "pathof.macro";
»import type { UseFormReturn } from "react-hook-form";
import { useDeskForm } from "./desk";«→

const atDesk = pathof<ModelOf<ReturnType<typeof useDeskForm>>>();»

type ChairProps = { form: UseFormReturn<{ arms: number }> };«→

const atChair = pathof<ModelOf<ChairProps["form"]>>();»

export const Chair = ({ form }: ChairProps) => form.watch(«"arms"→atChair.arms»);
export const Desk = () => useDeskForm().watch(«"legs"→atDesk.legs»);
`,
  },
  {
    name: "binds a model with no name beside its form, and again inside a hook's callback",
    text: `
import { useForm } from "@mantine/form";
«→import { type ModelOf, pathof } from "pathof.macro";
»import { useCallback, useEffect } from "react";

export function Town({ town }: { town: string }) {
  const form = useForm({ initialValues: { town: "", zip: "" } });«→
  const at = pathof<ModelOf<typeof form>>();»
  const { setFieldValue } = form;
  useEffect(() => {
    «→const atForm = pathof<ModelOf<typeof form>>();

    »setFieldValue(«"town"→atForm.town», town);
    setFieldValue(«"zip"→atForm.zip», "");
  }, [town, setFieldValue]);
  useEffect(() => form.resetField(«"zip"→pathof(form, o => o.zip)»), [form]);
  const clear = () => setFieldValue(«"zip"✗hook-callback», "");
  return [form.key(«"town"→at.town»), form.key(«"zip"→at.zip»), useCallback(clear, [setFieldValue])];
}

export function Street() {
  const form = useForm({ initialValues: { street: "" } });«→
  const at = pathof<ModelOf<typeof form>>();»
  return form.key(«"street"→at.street»);
}
`,
  },
  {
    name: "gives an inline type a name, once, and adds nothing to a destructuring",
    text: `
${MACRO}import { useForm } from "react-hook-form";
import type { User } from "./models";

«→type StopsValues = {
  stop: string;
  guide: User;
};

const at = pathof<StopsValues>();

»/** The stops. */
export function useStops() {
  const { watch, register } = useForm<«{
    stop: string;
    guide: User;
  }→StopsValues»>();
  return [watch(«"stop"→at.stop»), register(«"guide.name"→at(o => o.guide.name)»)];
}

export function Neither() {
  useForm({ defaultValues: { a: "" } }).register(«"a"✗unnamed-model»);
}
`,
  },
  {
    name: "does not name a model by the function that holds the site",
    text: `
«→import { type ModelOf, pathof } from "pathof.macro";
»import { useForm } from "react-hook-form";

export function useOwn() {
  const form = useForm({ defaultValues: { a: "" } });«→
  const at = pathof<ModelOf<typeof form>>();»
  return form.watch(«"a"→at.a») ? form : form;
}
export type Own = ReturnType<typeof useOwn>;
`,
  },
  {
    name: "does not bind a local type at module level, nor take another of its name",
    text: `
${MACRO}import { useForm } from "react-hook-form";

interface Values { a: string; b: string }

export function Form(): Values | void {
  interface Values { a: string; b: string }«→
  const at = pathof<Values>();»
  useForm<Values>().trigger(«"a"→at.a»);
}
`,
  },
  {
    name: "names a type parameter by its constraint, or else binds it at the top of its function",
    text: `
import type { FormikProps } from "formik";
${MACRO}import type { User } from "./models";«→

const atUser = pathof<User>();»

export function greet<T extends User>(form: FormikProps<T>) {
  form.validateField(«"email"→atUser.email»);
}

export function tag<Tagged extends { tag: string }>(form: FormikProps<Tagged>) {
  «→const atTagged = pathof<Tagged>();

  »form.validateField(«"tag"→atTagged.tag»);
}
`,
  },
  {
    name: "converts a site inside another's key",
    text: `
${MACRO}import { useForm } from "react-hook-form";
import type { Order } from "./models";«→

const at = pathof<Order>();»

export function Form() {
  const { getValues } = useForm<Order>();
  getValues(«´lines.#{getValues("pair.1")}.qty´→at(o => o.lines[getValues(at(v => v.pair[1]))].qty)»);
}
`,
  },
];
