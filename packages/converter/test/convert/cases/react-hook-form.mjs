export default [
  {
    name: "converts the name that each method takes, and no value",
    text: `
«→import { pathof } from "pathof.macro";
»import { useForm } from "react-hook-form";
import { type Order, yes } from "./models";«→

const at = pathof<Order>();»

export function Form() {
  const form = useForm<Order>();
  form.register(«"billing.city"→at(o => o.billing.city)», { required: "id", deps: «"note"→at.note» });
  form.setValue(«"id"→at.id», "note");
  form.setError(«´note´→at.note», { message: "id" });
  form.setFocus(«"first name"→at["first name"]»);
  form.resetField(«"payment.last4"→at(o => o.payment.last4)»);
  form.getFieldState(yes ? «"id"→at.id» : «"note"→at.note»);
  const city: string = form.watch(«"billing.city"→at(o => o.billing.city)»);
  const count: number = form.getValues(«"pair.1"→at(o => o.pair[1])»);
  return [city, count];
}
`,
  },
  {
    name: "converts indexes, dynamic keys and as const",
    text: `
«→import { pathof } from "pathof.macro";
»import { useFormContext } from "react-hook-form";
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
    name: "keeps an array of names an array",
    text: `
«→import { pathof } from "pathof.macro";
»import { type FieldPath, useForm } from "react-hook-form";
import { type Order } from "./models";«→

const at = pathof<Order>();»

const steps: Record<string, FieldPath<Order>[]> = { first: [«"id"→at.id», «"note"→at.note»] };

export function Form() {
  const { clearErrors, trigger, watch } = useForm<Order>();
  const [id, qty]: [string, number] = watch([«"id"→at.id», «"lines.0.qty"→at(o => o.lines[0].qty)»] as const);
  clearErrors([«"id"→at.id», ...steps.first]);
  trigger([
    «"id"→at.id», // first
    «"billing.zip"→at(o => o.billing.zip)»,
  ]);
  return [id, qty];
}
`,
  },
  {
    name: "converts hook options, Controller and a FormField",
    text: `
«→import { pathof } from "pathof.macro";
»import { Controller, type ControllerProps, type FieldPath, type FieldValues } from "react-hook-form";
import { useController, useFieldArray, useForm, useWatch } from "react-hook-form";
import { type Order } from "./models";«→

const at = pathof<Order>();»

const FormField = <T extends FieldValues = FieldValues, Name extends FieldPath<T> = FieldPath<T>>(
  props: ControllerProps<T, Name>,
) => <Controller {...props} />;

export function Form() {
  const { control } = useForm<Order>();
  useFieldArray({ control, name: «"lines"→at.lines», keyName: "id" });
  useWatch({ control, name: [«"id"→at.id», «"note"→at.note»] });
  useController({ control, name: «"note"→at.note», defaultValue: "id" });
  return (
    <form name="id">
      <Controller control={control} name=«"id"→{at.id}» render={({ field }) => <i>{field.value.length}</i>} />
      <FormField control={control} name={«"billing.zip"→at(o => o.billing.zip)»} render={() => <input name="id" />} />
    </form>
  );
}
`,
  },
  {
    name: "finds an app's own wrappers by their types",
    text: `
«→import { pathof } from "pathof.macro";
»import type { Control, FieldPathByValue, FieldValues, Path, UseControllerProps } from "react-hook-form";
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
  touch(control, «"id"→at.id», «"note"→at.note»);
  return [
    <Text control={control} name=«"note"→{at.note}» label="note" />,
    <Count name=«"pair.1"→{at(o => o.pair[1])}» hint=«"id"→{at.id}» />,
  ];
}
`,
  },
  {
    name: "finds a wrapper that is a class, is memoized, or takes rows of options",
    text: `
«→import { pathof } from "pathof.macro";
»import { Component, memo } from "react";
import type { FieldPath } from "react-hook-form";
import { type Order, use } from "./models";«→

const at = pathof<Order>();»

interface Props { source: FieldPath<Order> }
class Old extends Component<Props> {}
const Fast = memo((props: Props) => props.source);
const table = (options: { columns: (Props & { title: string })[] }) => use(options);

table({ columns: [{ source: «"id"→at.id», title: "id" }] });
export const Form = () => [<Old source=«"note"→{at.note}» />, <Fast source=«"id"→{at.id}» />];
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
import { i, type Order, region } from "./models";

export function Form() {
  const form = useForm<Order>();
  form.setError(«"root.server"✗reserved», {});
  form.register(«"billing.town"✗missing-path: billing has no member "town"» as any);
  form.register(«´#{region}.qty´✗computed» as "id");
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
