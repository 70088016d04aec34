// conformance shows that every engine emits a case's value. This shows that the declared type admits it.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { cases } from "../../conformance/cases/index.mjs";
import { check, compilers } from "../../conformance/support/compilers.mjs";
import { createProject } from "../../conformance/support/scratch-project.mjs";

const MODEL = readFileSync(createRequire(import.meta.url).resolve("../../conformance/cases/model.d.ts"), "utf8");

const TYPED = cases
  .filter(({ typed }) => typed)
  .map(({ name, code, value }, n) => ({
    name,
    file: `case-${n}.ts`,
    text: [
      code,
      `export const emitted: typeof r = ${JSON.stringify(value)};`,
      "// @ts-expect-error A type that admits everything would admit the value too.",
      "export const unrelated: typeof r = Symbol();",
    ].join("\n"),
  }));

describe.each(compilers)("$name", compiler => {
  let project, errors;

  beforeAll(async () => {
    project = createProject({
      "model.d.ts": MODEL,
      ...Object.fromEntries(TYPED.map(({ file, text }) => [file, text])),
    });
    ({ errors } = await check(compiler, project.tsconfig));
  });

  afterAll(() => project.remove());

  test.each(TYPED)("the emitted value fits the declared type: $name", ({ file }) => {
    expect(errors.filter(error => error.file === project.path(file))).toEqual([]);
  });
});
