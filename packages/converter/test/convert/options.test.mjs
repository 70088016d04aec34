import { describeConversions } from "./suite.mjs";

const cases = [
  {
    name: "goes on with ?. after an index or a record's key, and puts that key in brackets",
    text: `
«→import { pathof } from "pathof.macro";
»import { useForm } from "react-hook-form";
import { i, type Order } from "./models";«→

const at = pathof<Order>();»

export function Form() {
  const { register } = useForm<Order>();
  register(«´lines.#{i}.qty´→at(o => o.lines[i]?.qty)»);
  register(«´lines.0.tags.#{i}´→at(o => o.lines[0]?.tags[i])»);
  register(«"prices.eu.net"→at(o => o.prices["eu"]?.net)»);
  register(«"pair.1"→at(o => o.pair[1])»);
  register(«"shipping.city"→at(o => o.shipping.city)»);
}
`,
  },
  {
    name: "gives checked JavaScript a witness, as it can have no type argument",
    extension: "jsx",
    text: `
// @ts-check
«→import { pathof } from "pathof.macro";
»import { useForm } from "react-hook-form";
import { order } from "./models";

export function Form() {
  const form = useForm({ defaultValues: order });
  form.register(«"id"→pathof(form, o => o.id)»);
  form.register(«"note"→pathof(form, o => o.note)»);
}
`,
  },
  {
    name: "leaves checked JavaScript where its witness would be a dependency of an effect",
    extension: "jsx",
    text: `
// @ts-check
import { useEffect } from "react";
import { useForm } from "react-hook-form";
import { order } from "./models";

export function Form() {
  const form = useForm({ defaultValues: order });
  const { setFocus } = form;
  useEffect(() => setFocus(«"id"✗hook-callback»), [setFocus]);
}
`,
  },
  {
    name: "checks and lists the paths of a schema in a file with no form",
    extension: "ts",
    text: `
import { z } from "zod";

const base = z.object({ from: z.number() });
export const schema = base.refine(Boolean, { path: «["from"]✗schema-file» }).refine(Boolean, { path: «["to"]✗missing-path» });
`,
  },
  {
    name: "converts those in a file that renders a form",
    text: `
import { Formik } from "formik";«→
import { pathof } from "pathof.macro";»
import { z } from "zod";

const base = z.object({ from: z.number() });«→

const at = pathof.keys<z.infer<typeof base>>();»

export const schema = base.refine(Boolean, { path: «["from"]→at.from» });
export const Page = () => <Formik initialValues={{ from: 0 }} onSubmit={() => {}} />;
`,
  },
  {
    name: "converts those in a file that imports the macro already",
    extension: "ts",
    text: `
import { nameof«→, pathof» } from "pathof.macro";
import { z } from "zod";

const base = z.object({ from: z.number() });«→

const at = pathof.keys<z.infer<typeof base>>();»

export const schema = base.refine(Boolean, { message: nameof(() => base), path: «["from"]→at.from» });
`,
  },
  {
    name: "gives a type its own import in a file that keeps them apart",
    beside: {
      "rug.ts": `import { useForm } from "react-hook-form";
export interface Rug { knots: number }
export const useRugForm = () => useForm<Rug>();`,
    },
    text: `
«→import { pathof } from "pathof.macro";
»import type { RefObject } from "react";
import { useRef } from "react";

«→import type { Rug } from "./rug";
»import { useRugForm } from "./rug";«→

const at = pathof<Rug>();»

export const useKnots = (): RefObject<number> => useRef(useRugForm().watch(«"knots"→at.knots»));
`,
  },
  {
    name: "adds no import to CommonJS that is emitted as it is written",
    extension: "cts",
    text: `
declare const form: import("react-hook-form").UseFormReturn<{ a: string }>;
export type Form = typeof form;
function read() {
  return form.getValues(«"a"✗commonjs»);
}
export type Read = typeof read;
`,
  },
  {
    name: "passes over JavaScript that is not checked",
    extension: "jsx",
    text: `
import { useForm } from "react-hook-form";
import { order } from "./models";

export const Form = () => useForm({ defaultValues: order }).register("id");
`,
  },
];

describeConversions(
  { "stricter options": cases },
  {
    noUncheckedIndexedAccess: true,
    noPropertyAccessFromIndexSignature: true,
    verbatimModuleSyntax: true,
    allowJs: true,
  },
);
