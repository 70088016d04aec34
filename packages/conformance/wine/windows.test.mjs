// The packed tools on Node for Windows. It needs Wine, so `npm run test:wine` runs it and .ci/run does not.
// Wine 8 cannot load the native code of esbuild, Rollup, Rolldown, SWC, Biome, oxfmt or Jest 30's resolver.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { packed } from "../e2e/project/project.mjs";
import { pinned } from "../e2e/project/versions.mjs";
import { older } from "../e2e/runners/versions.mjs";
import { code, tsconfig } from "../support/app.mjs";
import { WineProject } from "./wine-project.mjs";

const { devDependencies } = JSON.parse(readFileSync(join(import.meta.dirname, "../package.json"), "utf8"));
const asHere = (...names) => Object.fromEntries(names.map(name => [name, devDependencies[name]]));
const crlf = text => text.replaceAll("\n", "\r\n");

const SOURCE = crlf(code`
  import { pathof } from "pathof.macro";
  const at = pathof();
  const i = 3;
  console.log(at.note, at(o => o.lines[i].qty));
`);
const PRINTED = "note lines.3.qty\n";

let project;

beforeAll(async () => {
  project = new WineProject();
  await project.install({
    ...packed("pathof.macro", "unplugin-pathof", "pathof-codemod", "eslint-plugin-pathof"),
    ...pinned("@babel/core", "babel-plugin-macros", "eslint", "webpack"),
    jest: older.jest,
    ...pinned("typescript", "react", "@types/react"),
    ...asHere("react-hook-form", "prettier", "oxfmt"),
  });
  project.write({ "my src/main.mjs": SOURCE });
});
afterAll(() => project.close());

function expectToPrint(args, output) {
  expect(project.runNode(args)).toMatchObject({ status: 0, output });
}

test("it is Windows", () => {
  expectToPrint(["--print", "process.platform + path.sep"], "win32\\\n");
});

test("a call that nothing compiled throws", () => {
  expect(project.runNode(["my src/main.mjs"])).toMatchObject({ status: 1, output: expect.stringContaining("PO900") });
});

test("/register compiles a module as it is loaded", () => {
  expectToPrint(["--no-warnings", "--import", "unplugin-pathof/register", "my src/main.mjs"], PRINTED);
});

const babel = plugin => `
  const { code } = require("@babel/core").transformFileSync(input, { plugins: ["${plugin}"] });
  fs.writeFileSync(output, code);`;

test.each(
  Object.entries({
    "the Babel plugin": babel("pathof.macro/babel"),
    "the Babel macro": babel("macros"),
    webpack: `
      const place = { path: path.dirname(output), filename: path.basename(output) };
      const plugins = [require("unplugin-pathof/webpack")()];
      require("webpack")({ mode: "none", entry: input, output: place, plugins }, (error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
      });`,
  }),
)("%s builds a program that runs", (_, script) => {
  project.remove("built.mjs");
  project.write({
    "build.cjs": `const fs = require("node:fs"), path = require("node:path");
      const [input, output] = [path.resolve("my src/main.mjs"), path.resolve("built.mjs")];
      ${script}`,
  });
  expectToPrint(["build.cjs"], "");
  expectToPrint(["built.mjs"], PRINTED);
});

test("Jest runs a test through withPathof", () => {
  project.write({
    "jest.config.cjs": `module.exports = require("unplugin-pathof/jest").withPathof({ roots: ["my src"] });`,
    "babel.config.cjs": "module.exports = {};",
    "my src/path.test.js": `const { pathof } = require("pathof.macro");
      test("path", () => expect(pathof(o => o.lines[0].qty)).toBe("lines.0.qty"));`,
  });
  const { status, output } = project.runNode(["node_modules/jest/bin/jest.js", "--runInBand", "--no-watchman"]);
  expect({ status, output }).toEqual({ status: 0, output: expect.stringContaining("1 passed") });
});

test("ESLint reports a mistake at its place", () => {
  project.write({
    "eslint.config.cjs": 'module.exports = [require("eslint-plugin-pathof").configs.recommended];',
    "mistake.mjs": crlf('import { pathof } from "pathof.macro";\npathof(o => o.save());\n'),
  });
  expect(project.runNode(["node_modules/eslint/bin/eslint.js", "mistake.mjs"]).output).toMatch(/2:13 .*\[PO303\]/);
});

describe("the codemod, in a project at the root of a drive", () => {
  const COMMAND = "P:\\node_modules\\pathof-codemod\\bin\\pathof-codemod.js";
  const FORM = crlf(code`
    import type { UseFormReturn } from "react-hook-form";
    import type { Order } from "../order";

    export function reset(form: UseFormReturn<Order>) {
      form.setValue("lines.0.qty", 1, { shouldDirty: true, shouldTouch: true });
    }
  `);
  const forms = ["prettier/form.ts", "oxfmt/form.ts"];

  beforeAll(() => {
    project.mount("p:");
    project.write({
      "tsconfig.json": tsconfig({}, { files: forms }),
      "order.ts": "export interface Order { lines: { qty: number }[] }",
      "prettier/.prettierrc": { endOfLine: "crlf" },
      "oxfmt/.oxfmtrc.json": "{",
      ...Object.fromEntries(forms.map(file => [file, FORM])),
    });
  });

  test("--dry-run names the files with no drive and no backslash", () => {
    const { output } = project.runNode([COMMAND, "convert", "--dry-run"]);
    expect(output.match(/^--- .*/gm)?.toSorted(), output).toEqual(forms.map(file => `--- a/${file}`).toSorted());
  });

  // No git for Windows is at hand.
  test("convert writes selectors, formats them with Prettier, and says what to run for a tool that fails", () => {
    const said = /oxfmt: .*\nRun: npx oxfmt oxfmt\/form\.ts\n[^]*Converted 2 sites in 2 files\./;
    expectToPrint([COMMAND, "convert", "--force"], expect.stringMatching(said));
    for (const file of forms) expect(project.read(file)).toContain("o.lines[0].qty");
    expectToPrint(["node_modules/prettier/bin/prettier.cjs", "--check", forms[0]], expect.any(String));
  });

  test("eject gives the bytes back", () => {
    expectToPrint([COMMAND, "eject", "--force", ...forms], expect.stringContaining("Ejected 2 calls in 2 files."));
    for (const file of forms) expect(project.read(file)).toBe(FORM);
  });
});
