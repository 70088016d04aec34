// What the proof costs and what it sees, which the command does not show.
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { createProject } from "../../../conformance/support/scratch-project.mjs";
import { applyEdits, convert } from "../../src/index";

const formOf = body => `import type { UseFormReturn } from "react-hook-form";

type Order = { id: string; note: string; lines: { qty: number }[] };

export function edit(form: UseFormReturn<Order>, i: number) {
${body}
}
`;

const FILES = {
  "sure.ts": formOf('  form.watch("id");\n  form.watch(`lines.${i}.qty`);\n  form.register("lines.0.qty");'),
  "unsure.ts": formOf('  void form.register("lines.0.qty").name;'),
  "directive.ts": formOf('  // @ts-expect-error\n  form.setValue("id", 1);\n  form.watch("note");'),
  "many.ts": formOf(`  void form.register("lines.0.qty").name;\n${'  form.watch("id");\n'.repeat(40)}`),
  "hook.ts": `import { useForm } from "react-hook-form";
import type { Lamp } from "~/lamp";
export const useLampForm = () => useForm<Lamp>();`,
  "lamp.ts": "export interface Lamp { watts: number }",
  "aliased.ts":
    'import { useLampForm } from "~/hook";\n\nexport const useWatts = () => useLampForm().watch("watts");\n',
};
const project = createProject(FILES, { paths: { "~/*": ["./*"] } });
afterAll(project.remove);

const { options } = ts.getParsedCommandLineOfConfigFile(project.tsconfig, {}, ts.sys);
const disk = ts.createCompilerHost(options, true);
const parsed = new Map();
const pathOf = file => project.path(file).replaceAll("\\", "/");

/** `format` is given each draft. `programs` counts the ones that are built. */
async function converted(file, format = text => text) {
  let programs = 0;
  let original;
  // Like the codemod's, it keeps the original's program until it is asked for another.
  const withTexts = texts => (original = texts.size === 0 ? (original ?? create(texts)) : undefined) ?? create(texts);
  const create = texts => {
    programs++;
    const getSourceFile = (name, language) => {
      if (texts.has(name)) return ts.createSourceFile(name, texts.get(name), language, true);
      if (!parsed.has(name)) parsed.set(name, disk.getSourceFile(name, language));
      return parsed.get(name);
    };
    return ts.createProgram([pathOf(file)], options, { ...disk, getSourceFile });
  };
  const formatAll = async files => files.map(({ after }) => ({ text: format(after) }));
  const [{ sites, edits }] = await convert({ ts, disk, files: [pathOf(file)], withTexts, format: formatAll });
  return { text: applyEdits(FILES[file], edits), reasons: sites.map(({ reason }) => reason), programs };
}

test("edits that are sure of their types take no second program, and any other takes one", async () => {
  expect(await converted("sure.ts")).toMatchObject({ reasons: [undefined, undefined, undefined], programs: 1 });
  expect(await converted("unsure.ts")).toMatchObject({ reasons: [undefined], programs: 2 });
});

test("the core compiles the text as the formatter left it", async () => {
  const { text, reasons } = await converted("sure.ts", draft => draft.replace("at.id", "at.note"));
  expect(reasons).toEqual(["spelling", undefined, undefined]);
  expect(text).toContain('form.watch("id")');
});

test("an edit is given up if its formatting takes an error out from under a directive", async () => {
  const { text, reasons } = await converted("directive.ts", draft => draft.replace("at.id, 1", "at.id,\n1"));
  expect(reasons).toEqual(["type-error", undefined]);
  expect(text).toContain('form.setValue("id", 1);\n  form.watch(at.note);');
});

test("an error that no edit explains costs a bounded number of programs", async () => {
  const { text, reasons, programs } = await converted(
    "many.ts",
    draft => `${draft}// @ts-expect-error\nexport const fine = 1;\n`,
  );
  expect([text, new Set(reasons)]).toEqual([FILES["many.ts"], new Set(["type-error"])]);
  expect(programs).toBeLessThan(20);
});

test("a model is imported by the alias that the project uses for it", async () => {
  expect((await converted("aliased.ts")).text).toContain('from "~/hook";\nimport type { Lamp } from "~/lamp";\n');
});
