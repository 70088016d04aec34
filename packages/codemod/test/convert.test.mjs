// The command around the converter: projects, the report, the diff, Prettier, and the way back.
import { cpSync, realpathSync } from "node:fs";
import { check } from "prettier";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { App, code, tsconfig } from "../../conformance/support/app.mjs";

const ORDER =
  "export interface Order {\n  id: number;\n  customer: { email: string };\n  lines: { qty: number }[];\n}\n";

const TIDY = code`
  import { Controller, useForm } from 'react-hook-form';
  import type { Order } from '../model/order';

  export function Form({ i }: { i: number }) {
    const { control, register, setValue, trigger } = useForm<Order>();
    setValue(\`lines.\${i}.qty\`, 1, { shouldDirty: true, shouldTouch: true });
    void trigger(['id', 'customer.email']);
    register('customer.emial');
    return <Controller control={control} name="id" render={() => <b />} />;
  }
`;

// Prettier would change the lines with "odd" in them.
const UNTIDY = code`
  import { useForm } from 'react-hook-form';

  const odd   = "1";

  export function useNote() {
    const form = useForm({ defaultValues: { note: { text: odd + '' } } });
    form.setValue('note.text', 'some words', { shouldDirty: true, shouldTouch: true });
    void odd;
    return [odd,odd];
  }
`.replaceAll("\n", "\r\n");

const PRETTIER = { singleQuote: true };

describe("convert, in a solution-style project on TypeScript 7 whose references were never built", () => {
  const files = { "src/tidy.tsx": TIDY, "src/untidy.ts": `\ufeff${UNTIDY}` };
  let app, dryRun, untouched, report;

  beforeAll(() => {
    const built = { composite: true, noEmit: false, outDir: "out" };
    app = new App({
      "package.json": { devDependencies: { vite: "*", "unplugin-pathof": "*" } },
      ".prettierrc": PRETTIER,
      "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
      "tsconfig.app.json": tsconfig({ noUnusedLocals: true }, { include: ["src"], references: [{ path: "./model" }] }),
      "model/tsconfig.json": tsconfig({ ...built, lib: ["es5"] }),
      "model/order.ts": ORDER,
      ...files,
    });
    app.install("prettier").commit();
    dryRun = app.run("convert", "--dry-run", "src");
    untouched = app.git("status", "--porcelain");
    report = app.report("convert");
  });
  afterAll(() => app.remove());

  test("--dry-run writes nothing, and prints the very diff that a run makes", () => {
    expect([dryRun.status, untouched]).toEqual([0, ""]);
    app.write({ "node_modules/dry.patch": dryRun.stdout });
    expect(app.git("apply", "--reverse", "--check", "--numstat", "node_modules/dry.patch")).toMatch(
      /^(.*tidy.tsx?\n){2}$/,
    );
  });

  test("it shows progress, and ends with what is left, the count and the toolchain's line", () => {
    expect(dryRun.stderr).toMatch(/Finding paths: \d+ of 2 files/);
    expect(dryRun.stdout).toMatch(/may be a bug \(1\):\n {2}src\/tidy.tsx:8:12 {2}'customer.emial' {2}.*emial/);
    expect(dryRun.stdout).toMatch(/\nThe command's own TypeScript 6\.\S+ checked the edits\. .* project's 7\./);
    expect(dryRun.stdout).toMatch(/\nWould convert 5 sites in 2 files\. Left 1 unconverted\.\n/);
    expect(dryRun.stdout).toMatch(/\n {2}Vite.*"unplugin-pathof\/vite".*\n$/);
  });

  test("the report points into the files as they now are", () => {
    expect(report).toMatchObject({ status: 0, sites: 5, skipped: [], setup: [{ id: "vite" }] });
    expect(report.changed.map(({ file }) => file)).toEqual(Object.keys(files));
    const [{ reason, file, line, column }] = report.left;
    const lines = app.read(file).split("\n");
    expect([reason, lines[line - 1].slice(column - 1)]).toEqual(["missing-path", "'customer.emial');"]);
  });

  test("a file that Prettier had formatted still is", async () => {
    expect(app.read("src/tidy.tsx")).toContain("at((o) => o.customer.email)");
    expect(await check(app.read("src/tidy.tsx"), { ...PRETTIER, parser: "typescript" })).toBe(true);
  });

  test("in any other, only the edited lines are formatted, with the file's line ends", () => {
    const text = app.read("src/untidy.ts");
    expect(text).toMatch(/^\ufeffimport/);
    expect(text).toMatch(/setValue\(\r\n {4}at\(\(o\) => /);
    expect(text).not.toMatch(/[^\r]\n/);
    for (const line of ['const odd   = "1";', "  return [odd,odd];"]) expect(text).toContain(`\n${line}\r\n`);
  });

  test("a second run changes nothing", () => {
    expect(app.report("convert", "--project", "tsconfig.app.json")).toMatchObject({ status: 0, sites: 0, changed: [] });
  });

  test("eject gives the strings back, and takes out what convert added", () => {
    expect(app.report("eject", "--force")).toMatchObject({ status: 0, left: [] });
    expect(app.read("src/tidy.tsx")).toBe(TIDY);
    expect(app.read("src/untidy.ts")).toMatch(/const form =[^]*setValue\('note.text', /);
    expect(app.read("src/untidy.ts")).not.toContain("pathof");
  });
});

const FORM = code`
  import type { UseFormReturn } from "react-hook-form";
  export const read = (form: UseFormReturn<Model>) => form.getValues("id");
`;

// Only before version 6 does TypeScript load every package of @types unasked.
const ON_TYPESCRIPT_5 = {
  "node_modules/@types/model/index.d.ts": "interface Model { id: number }",
  "web/main.ts": 'import "./imported";',
  "web/imported.ts": FORM,
};
const configOf = (...files) => tsconfig({ types: undefined }, { files });

test("convert finds a project below, uses its TypeScript 5.9, and names what it cannot take", () => {
  const app = new App({
    ...ON_TYPESCRIPT_5,
    "web/package.json": { dependencies: { next: "*" } },
    "web/next.config.mjs": 'import { withPathof } from "unplugin-pathof/next";',
    "web/tsconfig.json": configOf("main.ts", "syntax.ts", "latin1.ts"),
    "web/syntax.ts": `${FORM}if (`,
    "web/latin1.ts": Buffer.from(`${FORM}// café`, "latin1"),
    "web/excluded.ts": FORM,
    "web/.prettierrc": {},
  }).install("typescript-oldest:typescript");
  onTestFinished(() => app.remove());

  expect(app.report("convert", "--force", ".", "web/excluded.ts")).toMatchObject({
    status: 1,
    changed: [{ file: "web/imported.ts", sites: 1 }],
    skipped: [
      { file: "web/excluded.ts", reason: "no-project" },
      { file: "web/latin1.ts", reason: "encoding" },
      { file: "web/syntax.ts", reason: "syntax", detail: expect.stringMatching(/^line 3: /) },
    ],
    setup: [],
    notes: [expect.stringMatching(/Prettier: .* not installed\.\nRun: npx prettier --write web\/imported\.ts$/)],
    checkedBy: [{ version: expect.stringMatching(/^5\.9\./), isOwn: false }],
  });
  expect(app.read("web/imported.ts")).toContain("form.getValues(at.id)");
});

test("for an older TypeScript it uses its own, with the older defaults, and passes on a warning", () => {
  const older = {
    "node_modules/typescript/package.json": { version: "4.9.5" },
    "web/tsconfig.json": configOf("main.ts"),
    "web/imported.ts": `import type { Extra } from "absent";\n${FORM.replace("<Model>", "<Order>")}
      interface Order extends Model { extra: Extra }`,
  };
  const app = new App({ ...ON_TYPESCRIPT_5, ...older }, ["pathof.macro", "@types/react", "react-hook-form"]);
  onTestFinished(() => app.remove());
  const { status, stdout } = app.run("convert", "--force", "--project", "web");
  expect(stdout).toMatch(
    /^Warnings:\n {2}web\/imported\.ts: .*absent[^]*project's 4\.9\.5 cannot read[^]*Converted 1 site/,
  );
  expect(status).toBe(0);
});

test("in a monorepo, it asks for the macro only where there are sites, and searches no project that can have none", () => {
  const packages = { web: FORM, forms: FORM, server: "export {};" };
  const files = Object.entries(packages).flatMap(([name, text]) => [
    [`${name}/package.json`, {}],
    [`${name}/tsconfig.json`, tsconfig()],
    [`${name}/a.ts`, `${text}interface Model { id: number }\n`],
  ]);
  const app = new App({ ...Object.fromEntries(files), "pnpm-lock.yaml": "" }, ["@types/react", "react-hook-form"]);
  onTestFinished(() => app.remove());
  const advice = folder => `\n  In ${folder}, run: pnpm add path/to/pathof.macro-[\\d.]+tgz  # 1 site`;

  const refused = app.run("convert", "--force");
  expect(refused.status).toBe(2);
  expect(refused.stderr).toMatch(new RegExp(`again:${advice("forms")}${advice("web")}\n$`));
  expect(refused.stderr).toMatch(/project in server\nReading/);

  app.install("pathof.macro:../web/node_modules/pathof.macro");
  expect(app.report("convert", "--force")).toMatchObject({
    status: 0,
    changed: [{ file: "web/a.ts" }],
    left: [{ file: "forms/a.ts", reason: "no-macro" }],
    notes: [expect.stringMatching(new RegExp(`again:${advice("forms")}$`))],
  });
});

test("it writes no member for a macro that has none", () => {
  const source = `${FORM}interface Model { id: number }\n`;
  const app = new App({ "tsconfig.json": tsconfig(), "a.ts": source });
  onTestFinished(() => app.remove());
  const [installed, old] = [app.path("node_modules/pathof.macro"), app.path("old/node_modules/pathof.macro")];
  cpSync(realpathSync(installed), old, {
    recursive: true,
    filter: path => !/keys\.d\.ts$|macro.node_modules$/.test(path),
  });
  app.write({ "old/a.ts": source });

  expect(app.report("convert", "--force")).toMatchObject({
    changed: [{ file: "a.ts" }],
    left: [{ file: "old/a.ts", reason: "no-macro", detail: expect.stringContaining("upgrade") }],
  });
});
