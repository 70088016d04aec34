// A directive covers one line, so a selector that makes Prettier wrap that line would take code out of its reach.
import { check } from "prettier";
import { afterAll, beforeAll, expect, test } from "vitest";
import { App, code, tsconfig } from "../../../conformance/support/app.mjs";

const formWith = body =>
  code`
  import type { FormikProps } from "formik";

  interface Mail {
    meta: { mode: string; tag: string };
  }

  export function pick(form: FormikProps<Mail>, value: unknown) {
    form.setFieldTouched("meta.tag");
  BODY
  }
`.replace("BODY", body);

const NEXT_LINE = "// eslint-disable-next-line no-restricted-syntax";
const CALL = 'form.setFieldValue("meta.mode", value as string, value !== "the first one");';
const LEFT = {
  "next-line.ts": formWith(`  ${NEXT_LINE}\n  ${CALL}`),
  "own-line.ts": formWith(`  ${CALL} // eslint-disable-line`),
  // The selector puts each argument on a line of its own, and so indents the callback.
  "indented.ts": formWith(
    [
      '  form.setFieldValue("meta.mode", function describeTheModeOfTheMailToUs() {',
      `    ${NEXT_LINE}`,
      '    return [value as string, "a text that brings the line to the limit", 12345];',
      "  });",
    ].join("\n"),
  ),
};
const CONVERTED = {
  "short.ts": formWith(`  ${NEXT_LINE}\n  form.setFieldTouched("meta.mode");`),
  "failed-before.ts": formWith(`  ${NEXT_LINE}\n  ${CALL.replace("one", "one of a great many")}`),
};

let app, report;

beforeAll(() => {
  app = new App({ "tsconfig.json": tsconfig(), ".prettierrc": {}, ...LEFT, ...CONVERTED }).install(
    "prettier",
    "formik",
  );
  report = app.report("convert", "--force");
});
afterAll(() => app.remove());

test.each(Object.keys(LEFT))("%s keeps that one string, and still passes", async file => {
  expect(report.left.filter(site => site.file === file)).toMatchObject([{ text: '"meta.mode"', reason: "directive" }]);
  expect(app.read(file)).toContain("o.meta.tag");
  expect(await Promise.all([LEFT[file], app.read(file)].map(text => check(text, { filepath: file })))).toEqual([
    true,
    true,
  ]);
});

test.each(Object.keys(CONVERTED))("%s is converted, since no check newly fails", file => {
  expect(app.read(file)).toContain("o.meta.mode");
});

test("only a line in a file that failed before is listed as unformatted", () => {
  expect(report.unformatted).toMatchObject([{ file: "failed-before.ts" }]);
});
