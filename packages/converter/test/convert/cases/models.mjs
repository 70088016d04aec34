export default [
  {
    name: "prefers a selector that is bound already, under any name",
    text: `
import { pathof as path } from "pathof.macro";
import { useForm } from "react-hook-form";
import type { Order, User } from "./models";

const inOrder = path<Order>();

export function Form() {
  useForm<Order>().register(«"id"→inOrder(o => o.id)»);
  const user = useForm<User>();
  user.register(«"email"→path(user, o => o.email)»);
  return inOrder(o => o.note);
}
`,
  },
  {
    name: "names bindings after their models if there are several, or `at` is taken",
    text: `
import { useForm } from "react-hook-form";
import { z } from "zod";«→
import { pathof } from "pathof.macro";»
import type { Order } from "./models";«→

const atOrder = pathof<Order>();»

const loginSchema = z.object({ name: z.string(), code: z.string() });«→

const atLogin = pathof<z.infer<typeof loginSchema>>();»

export function Form() {
  useForm<Order>().trigger(«["id", "note"]→atOrder(o => [o.id, o.note])»);
  useForm<z.infer<typeof loginSchema>>().trigger(«["name", "code"]→atLogin(o => [o.name, o.code])»);
}
`,
  },
  {
    name: "shadows nothing, and is shadowed by nothing",
    text: `
import { useForm } from "react-hook-form";«→
import { pathof as pathofMacro } from "pathof.macro";»
import { i as o, type Order } from "./models";«→

const atOrder = pathofMacro<Order>();»

export function Form(at: number, pathof: string) {
  const { register } = useForm<Order>();
  register(«´lines.#{o}.qty´→atOrder(v => v.lines[o].qty)»);
  register(«"id"→atOrder(v => v.id)»);
  return [at, pathof];
}
`,
  },
  {
    name: "takes a witness for a lone site, or a model with no name",
    text: `
import { zodResolver } from "@hookform/resolvers/zod";«→
import { pathof } from "pathof.macro";»
import { Controller, useForm } from "react-hook-form";
import { z } from "zod";

const schema = z.object({ name: z.string(), age: z.string().transform(Number) });

export function Form() {
  const form = useForm({ resolver: zodResolver(schema) });
  const { setValue } = form;
  setValue(«"age"→pathof(form, o => o.age)», "1");
  return <Controller control={form.control} name=«"name"→{pathof(form, o => o.name)}» render={() => <i />} />;
}
`,
  },
  {
    name: "adds control to a destructuring, once and in its layout",
    text: `
import { useForm } from "react-hook-form";«→
import { pathof } from "pathof.macro";»

export function Short() {
  const { «→control, »register } = useForm({ defaultValues: { a: "", b: "" } });
  register(«"a"→pathof(control, o => o.a)»);
  register(«"b"→pathof(control, o => o.b)»);
}

export function Long() {
	const {«→
		control,»
		watch,
	} = useForm({ defaultValues: { c: "" } });
	watch(«"c"→pathof(control, o => o.c)»);
}
`,
  },
  {
    name: "is curried where control would be taken from a rest, or clash",
    text: `
import { useForm } from "react-hook-form";«→
import { pathof } from "pathof.macro";»
import { type Order, use, type User } from "./models";

export function Rest() {
  const { register, ...rest } = useForm<Order>();
  use(rest, register(«"id"→pathof<Order>()(o => o.id)»));
}

export function Clash(control: string) {
  const { register } = useForm<User>();
  use(control, register(«"email"→pathof<User>()(o => o.email)»));
}

export function Nested() {
  const { «→control, »register } = useForm({ defaultValues: { b: "" } });
  register(«"b"→pathof(control, o => o.b)»);
  return function Inner() {
    const { watch } = useForm({ defaultValues: { b: 0 } });
    use(watch(«"b"✗unnamed-model»), register(«"b"→pathof(control, o => o.b)»));
  };
}

export function Neither() {
  useForm({ defaultValues: { a: "" } }).register(«"a"✗unnamed-model»);
}
`,
  },
  {
    name: "does not bind a local type at module level, nor take another of its name",
    text: `
import { useForm } from "react-hook-form";«→
import { pathof } from "pathof.macro";»

interface Values { a: string; b: string }

export function Form(): Values | void {
  interface Values { a: string; b: string }
  useForm<Values>().trigger(«["a", "b"]→pathof<Values>()(o => [o.a, o.b])»);
}
`,
  },
  {
    name: "converts a site inside another's key",
    text: `
import { useForm } from "react-hook-form";«→
import { pathof } from "pathof.macro";»
import type { Order } from "./models";«→

const at = pathof<Order>();»

export function Form() {
  const { getValues } = useForm<Order>();
  getValues(«´lines.#{getValues("pair.1")}.qty´→at(o => o.lines[getValues(at(o => o.pair[1]))].qty)»);
}
`,
  },
];
