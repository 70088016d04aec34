// Every case of the language goes through `eject`, and must give its value with no transform at all.
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { filesOf } from "@pathof/conformance/cases/case.mjs";
import { cases } from "@pathof/conformance/cases/index.mjs";
import { run } from "@pathof/conformance/engines/run.mjs";
import { App, tsconfig } from "@pathof/conformance/support/app.mjs";

// A form that the unplugin does not take is one that Oxc does not parse, or that only Babel's macros allow.
const files = cases
  .filter(each => !each.not?.includes("unplugin"))
  .flatMap((each, n) =>
    filesOf(each)
      .filter(([name], i) => i === 0 || (!each.error && /\.c?js$/.test(name)))
      .map(([name, text]) => ({ ...each, file: `${each.typed ? "typed" : "untyped"}/${n}-${name}`, text })),
  );

let app, report, errorsBefore;

beforeAll(() => {
  app = new App({
    "tsconfig.json": tsconfig({}, { include: ["typed", "model.d.ts"] }),
    "untyped/tsconfig.json": tsconfig({ noCheck: true }, { include: [".", "../model.d.ts"] }),
    "model.d.ts": readFileSync(new URL(import.meta.resolve("@pathof/conformance/cases/model.d.ts"))),
    ...Object.fromEntries(files.map(({ file, text }) => [file, text])),
  });
  errorsBefore = app.typeErrors();
  report = app.report("eject", "--force");
});
afterAll(() => app.remove());

test.each(files.filter(({ error }) => !error))("$name: $file", ({ file, value, keepsName, decorators }) => {
  const text = app.read(file);
  expect(report.skipped.filter(skipped => skipped.file === file)).toEqual([]);
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: decorators === "legacy" } };
  const loader = /\.tsx?$/.exec(file)?.[0].slice(1) ?? "jsx";
  const { code } = transformSync(text, { loader, tsconfigRaw, jsxFactory: "element", target: "es2022" });
  expect(keepsName ? "" : code).not.toMatch(/pathof|nameof|accessorof|conditionof/);
  expect(run(code, { "./api": {} }).r, text).toStrictEqual(value);
});

test("the cases that type-check still do", () => {
  expect(errorsBefore).toEqual([]);
  expect(app.typeErrors()).toEqual([]);
  expect(report.left.filter(({ file, reason }) => file.startsWith("typed/") && reason !== "unused")).toEqual([]);
});

test("a file that would fail the build is left as it is, with the build's error", () => {
  for (const { file, text, error } of files.filter(each => each.error)) {
    expect(app.read(file), file).toBe(text);
    const { reason, detail } = report.skipped.find(skipped => skipped.file === file) ?? {};
    expect(reason === "syntax" || detail?.includes(`[${error[0]}]`), `${text}\n${detail}`).toBe(true);
  }
  expect(report.status).toBe(1);
});
