export default [
  {
    name: "converts the name that each method takes, and no value",
    text: `
import { useForm } from "react-hook-form";«→
import { pathof } from "pathof.macro";»
import { type Order, yes } from "./models";«→

const at = pathof<Order>();»

export function Form() {
  const form = useForm<Order>();
  form.register(«"billing.city"→at(o => o.billing.city)», { required: "id", deps: «"note"→at(o => o.note)» });
  form.setValue(«"id"→at(o => o.id)», "note");
  form.setError(«´note´→at(o => o.note)», { message: "id" });
  form.setFocus(«"first name"→at(o => o["first name"])»);
  form.resetField(«"payment.last4"→at(o => o.payment.last4)»);
  form.getFieldState(yes ? «"id"→at(o => o.id)» : «"note"→at(o => o.note)»);
  const city: string = form.watch(«"billing.city"→at(o => o.billing.city)»);
  const count: number = form.getValues(«"pair.1"→at(o => o.pair[1])»);
  return [city, count];
}
`,
  },
  {
    name: "converts indexes, dynamic keys and as const",
    text: `
import { useFormContext } from "react-hook-form";«→
import { pathof } from "pathof.macro";»
import { i, type Order, region, side } from "./models";«→

const at = pathof<Order>();»

export function Form() {
  const { register } = useFormContext<Order>();
  register(«"lines.0.qty"→at(o => o.lines[0].qty)»);
  register(«´lines.#{i}.tags.#{i + 1}´ as const→at(o => o.lines[i].tags[i + 1])»);
  register(«´prices.#{region}.net´→at(o => o.prices[region].net)»);
  register(«´#{side}.zip´→at(o => o[side].zip)»);
  register(«´lines.#{i}.sku´→at(o => o.lines[i].sku)» as "lines.0.sku");
}
`,
  },
  {
    name: "makes an array of names one selection, unless it holds something else",
    text: `
import { type FieldPath, useForm } from "react-hook-form";«→
import { pathof } from "pathof.macro";»
import { type Order } from "./models";«→

const at = pathof<Order>();»

const steps: Record<string, FieldPath<Order>[]> = { first: «["id", "note"]→at(o => [o.id, o.note])» };

export function Form() {
  const { clearErrors, trigger, watch } = useForm<Order>();
  const [id, qty]: [string, number] = watch(«["id", "lines.0.qty"] as const→at(o => [o.id, o.lines[0].qty])»);
  clearErrors([«"id"→at(o => o.id)», ...steps.first]);
  trigger(«[→at(o => [»
    «"id"→o.id», // first
    «"billing.zip"→o.billing.zip»,
  «]→])»);
  return [id, qty];
}
`,
  },
  {
    name: "converts hook options, Controller and a FormField",
    text: `
import { Controller, type ControllerProps, type FieldPath, type FieldValues } from "react-hook-form";
import { useController, useFieldArray, useForm, useWatch } from "react-hook-form";«→
import { pathof } from "pathof.macro";»
import { type Order } from "./models";«→

const at = pathof<Order>();»

const FormField = <T extends FieldValues = FieldValues, Name extends FieldPath<T> = FieldPath<T>>(
  props: ControllerProps<T, Name>,
) => <Controller {...props} />;

export function Form() {
  const { control } = useForm<Order>();
  useFieldArray({ control, name: «"lines"→at(o => o.lines)», keyName: "id" });
  useWatch({ control, name: «["id", "note"]→at(o => [o.id, o.note])» });
  useController({ control, name: «"note"→at(o => o.note)», defaultValue: "id" });
  return (
    <form name="id">
      <Controller control={control} name=«"id"→{at(o => o.id)}» render={({ field }) => <i>{field.value.length}</i>} />
      <FormField control={control} name={«"billing.zip"→at(o => o.billing.zip)»} render={() => <input name="id" />} />
    </form>
  );
}
`,
  },
  {
    name: "finds an app's own wrappers by their types",
    text: `
import type { Control, FieldPathByValue, FieldValues, Path, UseControllerProps } from "react-hook-form";«→
import { pathof } from "pathof.macro";»
import { type Order, use } from "./models";«→

const at = pathof<Order>();»

type OneOrMany<Name> = Name | Name[];
type NameIn<Values extends FieldValues> = Path<Values>;
interface TextProps<Values extends FieldValues> extends Omit<UseControllerProps<Values>, "rules"> {
  label: string;
}

const Text = <Values extends FieldValues>(props: TextProps<Values>) => <i {...{ title: props.label }} />;
const Count = (props: { name: FieldPathByValue<Order, number>; hint: UseControllerProps<Order>["name"] }) => props.name;
const touch = <Values extends FieldValues>(_: Control<Values>, ...names: OneOrMany<NameIn<Values>>[]) => use(names);

export function Form({ control }: { control: Control<Order> }) {
  touch(control, «"id"→at(o => o.id)», «"note"→at(o => o.note)»);
  return [
    <Text control={control} name=«"note"→{at(o => o.note)}» label="note" />,
    <Count name=«"pair.1"→{at(o => o.pair[1])}» hint=«"id"→{at(o => o.id)}» />,
  ];
}
`,
  },
  {
    name: "finds a wrapper that is a class, is memoized, or takes rows of options",
    text: `
import { Component, memo } from "react";
import type { FieldPath } from "react-hook-form";«→
import { pathof } from "pathof.macro";»
import { type Order, use } from "./models";«→

const at = pathof<Order>();»

interface Props { source: FieldPath<Order> }
class Old extends Component<Props> {}
const Fast = memo((props: Props) => props.source);
const table = (options: { columns: (Props & { title: string })[] }) => use(options);

table({ columns: [{ source: «"id"→at(o => o.id)», title: "id" }] });
export const Form = () => [<Old source=«"note"→{at(o => o.note)}» />, <Fast source=«"id"→{at(o => o.id)}» />];
`,
  },
  {
    name: "tells a state setter from a form's method of the same name",
    text: `
import { useState } from "react";
import type { Order } from "./models";

export function Form() {
  const [, setValue] = useState<keyof Order>("id");
  const [, setError] = useState("");
  setValue("note");
  setError("billing.city");
}
`,
  },
  {
    name: "leaves what names no member, and says why",
    text: `
import { useForm, useFormContext } from "react-hook-form";
import { i, type Order, prefix, region } from "./models";

export function Form() {
  const form = useForm<Order>();
  form.setError(«"root.server"✗reserved», {});
  form.register(«"billing.town"✗missing-path: billing has no member "town"» as any);
  form.register(«´#{prefix}.qty´✗computed»);
  form.register(«´prices.#{region}-#{i}.net´✗computed»);
  form.register(«´lines.#{String(i)}.qty´✗dynamic-key: String(i) is typed string» as "lines.0.qty");
  useFormContext().register(«"id"✗untyped-model: FieldValues»);
  useFormContext<any>().register(«"id"✗untyped-model: any»);
}
`,
  },
  {
    name: "names the import that made a model any",
    errors: ["TS2307"],
    text: `
import { useForm } from "react-hook-form";
import type { Customer } from "not-installed";

type Values = Customer;

export function Form() {
  const { register } = useForm<Values>();
  register(«"id"✗untyped-model: the import of "not-installed" does not resolve»);
}
`,
  },
];
