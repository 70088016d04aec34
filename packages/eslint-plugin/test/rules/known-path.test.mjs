import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { newest, oldest, withTypes } from "../../../conformance/support/linters.mjs";

// « and » enclose what is reported.
const MARKED = `#!/usr/bin/env node
import type { UseFormReturnType } from "@mantine/form";
import { Field, Formik, type FormikProps, useFormikContext } from "formik";
import type { Control, UseFormReturn } from "react-hook-form";
import { useWatch } from "react-hook-form";
import { z } from "zod";

interface User { email: string; tags: { label: string }[] }
declare const user: User, formik: FormikProps<User>, loose: FormikProps<any>, i: number;
declare const mantine: UseFormReturnType<User>, hook: UseFormReturn<User>;
const Text = (props: { name: string }) => <Field {...props} />;
const useValue = (name: string, control: Control<any>) => useWatch({ name, control });
const TYPO = "emial";

formik.setFieldValue(«"emial"», "emial");
formik.setFieldValue(«\`tags[\${i}].lable\`», "");
formik.setFieldValue(«\`tags[0].lable.\${i}\`», "");
formik.setFieldValue(«TYPO», "");
formik.setFieldValue("email", "");
loose.setFieldValue("emial", "");
mantine.getInputProps(«"tags.0.lable"»);
mantine.setErrors({ «emial»: "no", email: "no" });
z.object({ email: z.string() }).refine(() => true, { path: «["emial"]» });
useValue(«"emial"», hook.control as any);
hook.register(«"emial"» as any);
// pathof-ignore
formik.setFieldValue("emial", "");
hook.setError("root.server", {});
// @ts-expect-error The compiler reports this one.
hook.register("emial");

export const Page = () => (
  <Formik initialValues={user} onSubmit={() => {}}><Text name=«"emial"» /><Text name="email" /></Formik>
);
export const Alone = () => <Text name="emial" />;
formik.setFieldValue(«"tags." + i + ".lable"», "");
formik.setFieldValue(«\`tags.\${String(i)}.lable\`», "");
export const Reader = () => {
  const { values } = useFormikContext<User>();
  return <Text name=«"emial"» {...values} />;
};

// Each of these reaches its field, or may.
const shape = z.object({ a: z.string(), rows: z.array(z.object({ q: z.number() })) });
shape.transform(x => ({ b: x.a })).refine(() => false, { path: ["a"] });
shape.refine(() => false, { path: ["rows", "root"] }).refine(() => false, { path: ["root"] });
shape.refine(() => false, { path: ["rows.0.q"] }).refine(() => false, { path: «["rows.0.p"]» });
export function Part() {
  const { setFieldValue } = useFormikContext<Pick<User, "tags">>();
  return <Field name="email" onBlur={() => setFieldValue("email", "")} />;
}
export function Inline() {
  const { values } = useFormikContext<{ tags: [] }>();
  return <Field name="email" {...values} />;
}
const Either = ({ name, path }: { name: string; path?: string }) => <Field name={path ?? name} />;
export const Whole = (props: { headers: Record<\`x-\${string}\`, string> }) => (
  <Formik initialValues={props} onSubmit={() => {}}>
    <Field name="headers.x-id" /><Field name=«"headers.id"» /><Either name="label" path=«"emial"» />
  </Formik>
);
`;

// Outside the repository, where pathof.macro does not resolve.
const root = realpathSync(mkdtempSync(join(tmpdir(), "known-path-")));
afterAll(() => rmSync(root, { recursive: true }));
const installed = fileURLToPath(new URL("../../../conformance/node_modules", import.meta.url));
for (const name of ["@mantine/form", "@types/react", "formik", "react-hook-form", "zod"]) {
  const link = join(root, "node_modules", name);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(realpathSync(join(installed, name)), link, "junction");
}
const compilerOptions = { strict: true, jsx: "preserve", module: "preserve", lib: ["es2022"], types: [] };
writeFileSync(join(root, "tsconfig.json"), JSON.stringify({ compilerOptions }));
const text = MARKED.replace(/[«»]/g, "");
writeFileSync(join(root, "form.tsx"), text);

test.each([oldest, newest])("$name warns of each path that the model lacks and the compiler takes", async host => {
  const [{ messages }] = await withTypes(root, { host }).lintFiles("form.tsx");
  const lines = text.split("\n");
  for (const { line, column, endColumn } of messages.toReversed()) {
    const old = lines[line - 1];
    lines[line - 1] = `${old.slice(0, column - 1)}«${old.slice(column - 1, endColumn - 1)}»${old.slice(endColumn - 1)}`;
  }
  expect(lines.join("\n")).toBe(MARKED);
  expect(new Set(messages.map(({ ruleId, severity }) => `${ruleId} ${severity}`))).toEqual(
    new Set(["pathof/known-path 1"]),
  );
  expect(messages[0].message).toBe(
    'The model has no such path, which may be a bug: User has no member "emial" (did you mean "email"?).',
  );
});

test("it passes over a file without types, for which a config turns the other typed rules off by name", async () => {
  const rules = { "pathof/prefer-selector": "off", "pathof/typed-model": "off" };
  const [{ messages }] = await withTypes(root, { parserOptions: {}, rules }).lintFiles("form.tsx");
  expect(messages).toEqual([]);
});
