// An app that has not moved yet: React Hook Form, a model for each form, and every path a string.

const SITES = [
  (n: number) => `<input {...form.register("title${n}")} />`,
  (n: number) => `<input {...form.register("part${n}.owner.email", { required: true })} />`,
  (n: number) => `<Controller control={form.control} name="part${n}.owner.name" render={() => <hr />} />`,
  (n: number) => `<input {...form.register(\`part${n}.lines.\${i}.qty\`)} />`,
  (n: number) => `<button onClick={() => setValue("part${n}.done", true)} />`,
  (n: number) => `<output>{form.watch("part${n}.lines.0.qty")}</output>`,
  (n: number) => `<Field control={form.control} name="part${n}.owner.email" />`,
  (n: number) => `<Field control={form.control} name={\`part${n}.lines.\${i}.note\`} />`,
  (n: number) => `<button onClick={() => form.trigger("part${n}.lines")} />`,
  (n: number) => `<output>{form.getValues("title${n}")}</output>`,
];

const PARTS = [0, 1, 2];

const FIELD = `import { type Control, type FieldPath, type FieldValues, useController } from "react-hook-form";

export function Field<Values extends FieldValues>(props: { control: Control<Values>; name: FieldPath<Values> }) {
  return <input {...useController(props).field} />;
}
`;

function form(name: string, sites: number): string {
  const members = PARTS.map(
    n => `  title${n}: string;
  part${n}: { done: boolean; owner: { name: string; email: string }; lines: { qty: number; note: string }[] };`,
  );
  const rows = Array.from({ length: sites }, (_, n) => `      ${SITES[n % SITES.length](n % PARTS.length)}`);
  return `import { Controller, useForm } from "react-hook-form";
import { Field } from "./field";

interface ${name}Values {
${members.join("\n")}
}

export function ${name}({ i }: { i: number }) {
  const form = useForm<${name}Values>();
  const { setValue } = form;
  return (
    <form>
${rows.join("\n")}
    </form>
  );
}
`;
}

export function stringForms(forms: number, sitesEach: number): Record<string, string> {
  const compilerOptions = { strict: true, module: "preserve", jsx: "react-jsx", types: [], skipLibCheck: true };
  return {
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "field.tsx": FIELD,
    ...Object.fromEntries(Array.from({ length: forms }, (_, n) => [`form${n}.tsx`, form(`Form${n}`, sitesEach)])),
  };
}
