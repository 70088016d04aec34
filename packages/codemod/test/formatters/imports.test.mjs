// Each of these tools also sorts imports. Here they all want the macro's last, where the converter would not put it.
import { afterAll, beforeAll, expect, test } from "vitest";
import { App, code, tsconfig } from "../../../conformance/support/app.mjs";

const FORM = code`
  import type { UseFormReturn } from "react-hook-form";
  import type { Lamp } from "../lamp";

  export function dim(form: UseFormReturn<Lamp>) {
    form.setValue("bulb.watts", 1, { shouldDirty: true, shouldTouch: true });
  }
`;
const CHECKS = {
  biome: ["@biomejs/biome/bin/biome", "check"],
  oxfmt: ["oxfmt/bin/oxfmt", "--check"],
  prettier: ["prettier/bin/prettier.cjs", "--check"],
};

const PLUGIN = code`
  import { parsers as own } from "prettier/plugins/typescript";
  const preprocess = text => text.replace(/(import .*"pathof.macro";\\n)([^]*lamp";\\n)/, "$2$1");
  export const parsers = { typescript: { ...own.typescript, preprocess } };
`;

let app, report;

const check = tool => {
  const [command, option] = CHECKS[tool];
  const args = [app.path(`node_modules/${command}`), option, "form.ts"];
  const { status, stdout, stderr } = app.spawn(process.execPath, args, { cwd: app.path(tool) });
  return status === 0 ? "passes" : stdout + stderr;
};

beforeAll(() => {
  app = new App({
    "tsconfig.json": tsconfig(),
    "lamp.ts": "export interface Lamp { bulb: { watts: number } }",
    "biome/biome.json": {
      formatter: { indentStyle: "space" },
      assist: {
        actions: { source: { organizeImports: { level: "on", options: { groups: ["react-hook-form", ":PATH:"] } } } },
      },
    },
    "oxfmt/.oxfmtrc.json": {
      printWidth: 80,
      sortImports: { newlinesBetween: false, groups: ["type-external", "type-parent", "unknown"] },
    },
    "prettier/.prettierrc": { plugins: ["./plugin.mjs"] },
    "prettier/plugin.mjs": PLUGIN,
    ...Object.fromEntries(Object.keys(CHECKS).map(tool => [`${tool}/form.ts`, FORM])),
  }).install("prettier", "@biomejs/biome", "oxfmt");
  report = app.report("convert", "--force");
});
afterAll(() => app.remove());

test("every file is converted, with nothing to remark", () => {
  expect(report).toMatchObject({ status: 0, sites: 3, notes: [], unformatted: [] });
});

test.each(Object.keys(CHECKS))("the file passes the check of %s, with the new import where that wants it", tool => {
  expect(app.read(`${tool}/form.ts`)).toMatch(/lamp";\s+import .*"pathof.macro"/);
  expect(check(tool)).toBe("passes");
});
