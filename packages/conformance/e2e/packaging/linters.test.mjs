// A linter resolves pathof.macro by export conditions too, and must not be handed what makes a build fail.
import { afterAll, beforeAll, expect, test } from "vitest";
import { packed, Project } from "../project/project.mjs";
import { pinned } from "../project/versions.mjs";

const project = new Project();
const rules = { "import/default": "error", "import/named": "error", "import/namespace": "error" };

beforeAll(async () => {
  project.write({
    ".oxlintrc.json": { plugins: ["import"], categories: { correctness: "off" }, rules },
    "eslint.config.mjs": `import plugin from "eslint-plugin-import";
      export default [{ plugins: { import: plugin }, rules: ${JSON.stringify(rules)} }];`,
    "src/right.js": `import pathof, { accessorof, conditionof, nameof } from "pathof.macro";
      import * as macro from "pathof.macro";
      export const all = [pathof(), accessorof(), conditionof(), nameof(), macro.pathof()];`,
    "src/wrong.js": 'import missing, { absent } from "./right.js";',
  });
  await project.install({ ...pinned("oxlint", "eslint", "eslint-plugin-import"), ...packed("pathof.macro") });
});
afterAll(() => project.remove());

test.each(["oxlint", "eslint"])("%s's import rules object to a wrong import, and to none of ours", async linter => {
  const output = await project.runToFailure([project.bin(linter), "src"]);
  expect(output).toMatch(/import\W+default/);
  expect(output).toMatch(/import\W+named/);
  expect(output).not.toContain(linter === "eslint" ? "pathof.macro" : "right.js:");
});
