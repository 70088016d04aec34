import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { expectMapsToCall, expectMistakeReported, expectWorkingOutput, source, sources } from "../project/fixture.mjs";
import { packed, Project } from "../project/project.mjs";
import { pinned } from "../project/versions.mjs";

const ours = ["swc-plugin-pathof", {}];
const emotion = ["@swc/plugin-emotion", { autoLabel: "always" }];

const compile = `
  import { writeFileSync } from "node:fs";
  import { transformFile } from "@swc/core";
  const [from, to] = process.argv.slice(2);
  const { code, map } = await transformFile(from, { sourceMaps: true });
  writeFileSync(to, code);
  writeFileSync(to + ".map", map);`;

const project = new Project();

function configure({ plugins = [ours], runPluginFirst = false, jsc, ...options }) {
  const experimental = { plugins, runPluginFirst };
  project.write({
    ".swcrc": { jsc: { parser: { syntax: "typescript" }, target: "es2022", experimental, ...jsc }, ...options },
  });
}

beforeAll(async () => {
  project.write({
    ...sources("paths.ts", "mistake.ts"),
    "src/styled.ts": `${source("paths.ts")}
      import { css } from "@emotion/css";
      export const highlight = css({ gridArea: field(o => o.notes) });`,
    "compile.mjs": compile,
  });
  await project.install({
    ...pinned("@swc/core", "@swc/plugin-emotion", "@emotion/css"),
    ...packed("pathof.macro", "swc-plugin-pathof"),
  });
});
afterAll(() => project.remove());

describe.each([
  { setup: "with ES modules", out: "esm.mjs", options: {} },
  { setup: "with runPluginFirst", out: "first.mjs", options: { runPluginFirst: true } },
  {
    setup: "with CommonJS output for ES5",
    out: "es5.cjs",
    options: { module: { type: "commonjs" }, jsc: { target: "es5" } },
  },
  { setup: "minified", out: "min.mjs", options: { minify: true, jsc: { minify: { compress: true, mangle: true } } } },
])("SWC $setup", ({ out, options }) => {
  beforeAll(async () => {
    configure(options);
    await project.run(["compile.mjs", "src/paths.ts", out]);
  });

  test("compiles every call", () => expectWorkingOutput(project, out));

  test("maps a path back to its call", () => expectMapsToCall(project.read(out), project.read(`${out}.map`)));

  test("fails at a bad selector", async () => {
    expectMistakeReported(await project.runToFailure(["compile.mjs", "src/mistake.ts", "unused.js"]));
  });
});

test.each([
  { order: "before", plugins: [ours, emotion] },
  { order: "after", plugins: [emotion, ours] },
])("SWC runs it $order another Wasm plugin, and both do their work", async ({ order, plugins }) => {
  configure({ plugins });
  await project.run(["compile.mjs", "src/styled.ts", `${order}.mjs`]);
  expect(project.read(`${order}.mjs`)).toMatch(/gridArea: "notes"\s*}, "label:highlight/);
  await expectWorkingOutput(project, `${order}.mjs`);
});
