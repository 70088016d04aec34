import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { unplugin } from "../../../conformance/engines/index.mjs";
import { codemod, commandOf, leaveUnformatted, output } from "../../../conformance/support/codemod.mjs";
import { withTypes } from "../../../conformance/support/linters.mjs";
import { createProject } from "../../../conformance/support/scratch-project.mjs";
import { readCase } from "./notation.mjs";
import { record } from "./record.mjs";

const MODELS = `
export interface Address { city: string; zip: string }
export interface Order {
  id: string;
  note?: string;
  "first name": string;
  billing: Address;
  shipping: Address | null;
  lines: { sku: string; qty: number; tags: string[] }[];
  prices: Record<string, { net: number }>;
  pair: [string, number];
  payment: { kind: "card"; last4: string } | { kind: "bank"; iban: string };
}
export interface User { email: string; name: string }
export declare const i: number, region: string, side: "billing" | "shipping", prefix: \`lines.\${number}\`, yes: boolean;
export declare const order: Order;
export declare function use(...values: unknown[]): void;
`;

const OPTIONS = { jsx: "preserve", lib: ["es2022", "dom"], noUnusedLocals: true };

/** By TypeScript 7, which the converter does not use. */
async function typeErrors(project) {
  const text = await output(project, commandOf("typescript", "tsc"), "--pretty", "false");
  return [...text.matchAll(/^(\S+)\(\d+,\d+\): error (TS\d+)/gm)].map(([, file, code]) => `${file} ${code}`);
}

const LINT_RULES = [
  "react-hooks/exhaustive-deps",
  "import/no-duplicates",
  "import/first",
  "typescript/consistent-type-imports",
  "no-shadow",
  "no-unused-vars",
  "no-use-before-define",
];

/** By oxlint, as file and rule. */
async function complaints(project) {
  const rules = Object.fromEntries(LINT_RULES.map(rule => [rule, "error"]));
  const config = { plugins: ["react", "import", "typescript"], categories: { correctness: "off" }, rules };
  writeFileSync(project.path("lint.json"), JSON.stringify(config));
  const files = readdirSync(project.root).filter(name => /\.[jt]sx?$/.test(name));
  const args = ["--config", "lint.json", "--format", "json", "--no-ignore", ...files];
  const { diagnostics, number_of_files: count } = JSON.parse(
    await output(project, commandOf("oxlint", "oxlint"), ...args),
  );
  expect(count).toBe(files.length);
  return diagnostics.map(({ filename, code }) => `${filename} ${code}`);
}

async function behaviourOf(code, file) {
  const compiled = await unplugin.compile(code, file);
  expect(compiled.errors).toBeUndefined();
  return record(compiled.code);
}

/** Converts all the cases in one run of the command, each as a file of one project. */
export function describeConversions(groups, compilerOptions = {}, flags = []) {
  const cases = Object.entries(groups).flatMap(([group, list]) =>
    list.map(({ name, text, extension = "tsx", errors = [], beside, warnings = [], runnable = code => code }, i) => ({
      ...readCase(text),
      group,
      name,
      errors,
      beside,
      warnings,
      runnable,
      file: `${group.replaceAll(/\W+/g, "-")}-${i}.${extension}`,
    })),
  );
  let project;
  let report;
  let converted;
  let complaintsBefore;
  const readAll = () => new Map(cases.map(({ file }) => [file, readFileSync(project.path(file), "utf8")]));

  beforeAll(async () => {
    const files = Object.assign({}, ...cases.map(({ file, before, beside }) => ({ [file]: before, ...beside })));
    project = createProject({ "models.ts": MODELS, ...files }, { ...OPTIONS, ...compilerOptions });
    leaveUnformatted(project);
    complaintsBefore = await complaints(project);
    report = await codemod(project, "convert", ...flags);
    converted = readAll();
  });
  afterAll(() => project.remove());

  describe.each(Object.keys(groups))("%s", group => {
    test.each(cases.filter(each => each.group === group).map(each => [each.name, each]))("%s", async (_, each) => {
      const { file, before, after, left, warnings, runnable } = each;
      expect(converted.get(file)).toBe(after);
      const reported = report.left.filter(site => site.file === file).toSorted(byPlace);
      expect(reported.map(({ text, reason, detail = "" }) => ({ text, reason, detail }))).toEqual(
        left.map(({ text, reason, detail }) => ({ text, reason, detail: expect.stringContaining(detail) })),
      );
      const warned = report.warnings.filter(it => it.file === file).map(({ text }) => text);
      expect(warned).toEqual(warnings.map(part => expect.stringContaining(part)));
      expect(await behaviourOf(converted.get(file), file)).toEqual(await behaviourOf(runnable(before), file));
    });
  });

  test("the result has only the type errors that a case starts with", async () => {
    const expected = cases.flatMap(({ file, errors }) => errors.map(code => `${file} ${code}`));
    expect((await typeErrors(project)).toSorted()).toEqual(expected.toSorted());
  });

  test("the linter has no new complaint", async () => {
    const old = [...complaintsBefore];
    const isNew = complaint => !old.includes(complaint) || !old.splice(old.indexOf(complaint), 1);
    expect((await complaints(project)).filter(isNew)).toEqual([]);
  });

  test("pathof's own rules report only what convert listed as wrong, or as failing a type check", async () => {
    const results = await withTypes(project.root).lintFiles(
      cases.map(({ file }) => file).filter(file => /\.tsx?$/.test(file)),
    );
    const EXCUSES = { "pathof/known-path": "missing-path", "pathof/prefer-selector": "type-error" };
    const isListed = (file, { ruleId, line, column }) =>
      report.left.some(
        it =>
          project.path(it.file) === file && it.line === line && it.column === column && it.reason === EXCUSES[ruleId],
      );
    const others = results.flatMap(({ filePath, messages }) =>
      messages
        .filter(it => it.ruleId?.startsWith("pathof/") || it.fatal)
        .filter(it => !isListed(filePath, it))
        .map(it => ({ filePath, ...it })),
    );
    expect(others).toEqual([]);
  });

  test("a second run changes nothing, and leaves the same sites", async () => {
    const second = await codemod(project, "convert", ...flags);
    expect(readAll()).toEqual(converted);
    expect(second.left).toEqual(report.left);
  });
}

function byPlace(a, b) {
  return a.line - b.line || a.column - b.column;
}
