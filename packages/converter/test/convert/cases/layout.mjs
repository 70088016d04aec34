export default [
  {
    name: "keeps single quotes, no semicolons and parentheses around a parameter",
    text: `
'use client'

import { useFormik } from 'formik' // forms«→
import { pathof } from 'pathof.macro'»
import { useEffect } from 'react'

import { order, type Order } from './models'«→

const at = pathof<Order>()»

// The form.
export function Form() {
  const formik = useFormik<Order>({ initialValues: order, onSubmit: (values) => void values })
  useEffect(() => void formik.validateField(«'first name'→at['first name']»))
  formik.validateField(«'billing.zip'→at((o) => o.billing.zip)»)
}
`,
  },
  {
    name: "keeps line ends and a byte-order mark, and counts past wide characters",
    text: `\uFEFF«→import { pathof } from "pathof.macro";\r
»import { useForm } from "react-hook-form"; // 😀\r
import type { Order } from "./models";«→\r
\r
const at = pathof<Order>();»\r
\r
export const Form = () => ["é😀", useForm<Order>().trigger([«"id"→at.id», «"note"→at.note»])];\r
`,
  },
  {
    name: "keeps a lone carriage return, and the spaces that end a line",
    text: [
      'import { useFormik } from "formik"; \t«→\rimport { pathof } from "pathof.macro";»',
      "import {",
      "  order«→,\r  type Order»,",
      '} from "./models";«→\rconst at = pathof<Order>();»',
      'useFormik({ initialValues: order, onSubmit() {} }).validateField(«"id"→at.id»);',
    ].join("\r"),
  },
  {
    name: "adds to an import of the macro",
    text: `
import { nameof«→, pathof» } from "pathof.macro";
import type { UseFormReturn } from "react-hook-form";
import type { Order } from "./models";«→

const at = pathof<Order>();»

export const edit = (form: UseFormReturn<Order>) => [nameof(() => form), form.watch(«"id"→at.id»)];
`,
  },
  {
    name: "shares the import with ts-nameof's calls, in the place of its own",
    runnable: code => code.replace("nameof(edit)", '"edit"'),
    text: `
import type { UseFormReturn } from "react-hook-form";
import type { Order } from "./models";
«import nameof from "ts-nameof.macro";→import { nameof, pathof } from "pathof.macro";

const at = pathof<Order>();»

export const edit = (form: UseFormReturn<Order>) => form.watch([«"id"→at.id», «"note"→at.note»]);
export const name = «nameof(edit)→nameof(() => edit)»;
`,
  },
  {
    name: "puts a first import after the file's header, and before a statement's comment",
    text: `
// A header.

«→import { pathof } from "pathof.macro";

const at = pathof<Values>();

»/** Edits. */
export function edit(form: import("react-hook-form").UseFormReturn<Values>) {
  form.trigger([«"a"→at.a», «"b"→at.b»]);
}

interface Values { a: string; b: string }
`,
  },
  {
    name: "adds no blank line between tight ones, and keeps a statement's leading semicolon",
    text: `
«→import { pathof } from 'pathof.macro'
»import { useForm } from 'react-hook-form'
import type { Order } from './models'«→
const at = pathof<Order>()»
;[useForm<Order>()].map(form => form.register(«'id'→at.id»))
`,
  },
  {
    name: "puts an import below the file's header, and above a directive for the next line",
    text: `
/* A licence. */
«→import { pathof } from "pathof.macro";
»// eslint-disable-next-line no-restricted-imports
import { useForm } from "react-hook-form";

import type { Order } from "./models";«→

const at = pathof<Order>();»

export const Form = () => useForm<Order>().register(«"id"→at.id»);
`,
  },
  {
    name: "removes a prefix that nothing uses any more, and no other",
    text: `
«→import { pathof } from "pathof.macro";
»import type { UseFormReturn } from "react-hook-form";
import { i, type Order, use } from "./models";«→

const at = pathof<Order>();»

export function edit({ watch }: UseFormReturn<Order>) {
«  const line = ´lines.#{i}´ as const;
→»  const price = "prices.eu";
  use(watch(«´#{line}.qty´→at(o => o.lines[i].qty)»), watch(«´#{line}.sku´→at(o => o.lines[i].sku)»));
  use(watch(«´#{price}.net´→at(o => o.prices.eu.net)»), price);
}
`,
  },
  {
    name: "leaves a type unmarked in a file that marks none, and keeps to its groups of imports",
    beside: {
      "kiln.ts": `import { useForm } from "react-hook-form";
export interface Kiln { heat: number }
export interface Options { fast: boolean }
export const useKilnForm = (_: Options) => useForm<Kiln>();`,
    },
    text: `
«→import { pathof } from "pathof.macro";

»import { «→Kiln, »Options, useKilnForm } from "./kiln";

import { use } from "./models";«→

const at = pathof<Kiln>();»

export const useHeat = (options: Options) => use(useKilnForm(options).watch(«"heat"→at.heat»));
`,
  },
];
