export default [
  {
    name: "converts a declared key beside an index signature, and lists one that only the signature gives",
    text: `
import { zodResolver } from "@hookform/resolvers/zod";
«→import { pathof } from "pathof.macro";
»import { type FieldValues, useForm } from "react-hook-form";
import { z } from "zod";

interface Login extends FieldValues { email: string; extra: { id: string; [key: string]: string } }«→

const atLogin = pathof<Login>();»

const mailSchema = z.looseObject({ email: z.string() });«→

const atMail = pathof<z.input<typeof mailSchema>>();»

export function Form() {
  useForm<Login>().trigger([«"email"→atLogin.email», «"emial"✗untyped-model: Login takes any key»]);
  useForm<Login>().trigger([«"extra.id"→atLogin(o => o.extra.id)», «"extra.idd"✗untyped-model: extra takes any key»]);
  useForm({ resolver: zodResolver(mailSchema) }).trigger([«"email"→atMail.email», «"emial"✗untyped-model»]);
  useForm<Record<string, string>>().trigger(«"city"✗untyped-model»);
}
`,
  },
  {
    name: "lists a key of a type that does not resolve",
    errors: ["TS2307"],
    text: `
import { useForm } from "react-hook-form";
import type { Row } from "./not-generated";

type Item = Omit<Row, "price"> & { price: number };

export const useItem = () => useForm<Item>().register(«"caption"✗untyped-model»);
`,
  },
];
