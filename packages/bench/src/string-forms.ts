// An app that has not moved yet: React Hook Form, a model for each form, and every path a string.

type Site = (n: number) => string;

const PLAIN_SITES: Site[] = [
  n => `<input {...form.register("title${n}")} />`,
  n => `<input {...form.register("part${n}.owner.email", { required: true })} />`,
  n => `<Controller control={form.control} name="part${n}.owner.name" render={() => <hr />} />`,
  n => `<button onClick={() => setValue("part${n}.done", true)} />`,
  n => `<Field control={form.control} name="part${n}.owner.email" />`,
  n => `<button onClick={() => form.trigger("part${n}.lines")} />`,
  n => `<output>{form.getValues("title${n}")}</output>`,
];

/** The first hands on the type of its path, which a selector changes, so its file takes a second type check. */
const INDEXED_SITES: Site[] = [
  n => `<output>{form.register("part${n}.lines.0.qty").name}</output>`,
  n => `<input {...form.register(\`part${n}.lines.\${i}.qty\`)} />`,
  n => `<Field control={form.control} name={\`part${n}.lines.\${i}.note\`} />`,
];

const PARTS = [0, 1, 2];

const FIELD = `import { type Control, type FieldPath, type FieldValues, useController } from "react-hook-form";

export function Field<Values extends FieldValues>(props: { control: Control<Values>; name: FieldPath<Values> }) {
  return <input {...useController(props).field} />;
}
`;

function form(name: string, sites: number, hasIndex: boolean): string {
  const kinds = hasIndex ? [...INDEXED_SITES, ...PLAIN_SITES] : PLAIN_SITES;
  const members = PARTS.map(
    n => `  title${n}: string;
  part${n}: { done: boolean; owner: { name: string; email: string }; lines: { qty: number; note: string }[] };`,
  );
  const rows = Array.from({ length: sites }, (_, n) => `      ${kinds[n % kinds.length](n % PARTS.length)}`);
  return `import { Controller, useForm } from "react-hook-form";
import { Field } from "./field";

interface ${name}Values {
${members.join("\n")}
}

export function ${name}({ i }: { i: number }) {
  const form = useForm<${name}Values>();
  const { setValue } = form;
  return (
    <form key={i}>
${rows.join("\n")}
    </form>
  );
}
`;
}

/** One form in `indexedOneIn` has paths with an index. */
export function stringForms(forms: number, sitesEach: number, indexedOneIn = 5): Record<string, string> {
  const compilerOptions = { strict: true, module: "preserve", jsx: "react-jsx", types: [], skipLibCheck: true };
  return {
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "field.tsx": FIELD,
    ...Object.fromEntries(
      Array.from({ length: forms }, (_, n) => [`form${n}.tsx`, form(`Form${n}`, sitesEach, n % indexedOneIn === 0)]),
    ),
  };
}
