export default [
  {
    name: "converts the keys of a form's schema at any depth, and what ref, when and a test name",
    text: `
import { Formik } from "formik";«→
import { pathof } from "pathof.macro";»
import * as Yup from "yup";
import { «→type Address, »order«→, type Order», use } from "./models";«→

const at = pathof<Order>();
const atAddress = pathof<Address>();
const atLine = pathof<Order["lines"][number]>();»

const address = Yup.object({ «city→[atAddress.city]»: Yup.string().notOneOf([Yup.ref(«"zip"→atAddress.zip»)]) });
const common = { «id→[at.id]»: Yup.string().oneOf(["note"]) };
const rules = Yup.object().shape({
  ...common,
  «"first name"→[at["first name"]]»: Yup.string().when([«"id"→at.id», "$user"], { is: "id", then: s => s.required("id") }),
  «note→[at.note]»: Yup.string().test("id", "note", (value, context) => value !== context.parent«.id→[at.id]»),
  «billing→[at.billing]»: address.required(),
  «shipping→[at.shipping]»: address.nullable(),
  «lines→[at.lines]»: Yup.array().of(Yup.object({ «qty→[atLine.qty]»: Yup.number(), «count✗missing-path»: Yup.number() })),
  «pair→[at.pair]»: Yup.mixed().when(«"billing.city"→at(o => o.billing.city)», (_, schema) => schema),
});
export const unused = Yup.object({ id: Yup.string() });

export const Page = () => <Formik initialValues={order} validationSchema={rules} onSubmit={use} />;
`,
  },
  {
    name: "follows a schema through a resolver and a function",
    text: `
import { yupResolver } from "@hookform/resolvers/yup";«→
import { pathof } from "pathof.macro";»
import { useForm } from "react-hook-form";
import { object, string } from "yup";
import type { User } from "./models";«→

const at = pathof<User>();»

function rulesIn(message: string) {
  return object({ «email→[at.email]»: string().required(message), «name→[at.name]»: string().required() });
}

export const useUser = () => useForm<User>({ resolver: yupResolver(rulesIn("email")) });
`,
  },
  {
    name: "leaves the keys that the model is inferred from",
    text: `
import { Formik } from "formik";
import { type InferType, object, string } from "yup";
import { use } from "./models";

const rules = object({ pin: string().required(), again: string() });
const blank: InferType<typeof rules> = { pin: "" };

export const Page = () => <Formik initialValues={blank} validationSchema={rules} onSubmit={use} />;
`,
  },
];
