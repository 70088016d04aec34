// A linter resolves pathof.macro by export conditions too, and must not be handed what makes a build fail.
import { afterAll, beforeAll, expect, test } from "vitest";
import { packed, Project } from "../project/project.mjs";
import { installedUnder } from "../project/readme.mjs";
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

test("import/no-extraneous-dependencies accepts the macro where the README installs it, and not with --save-dev", async () => {
  const rule = 'import/no-extraneous-dependencies: ["error", { devDependencies: false }]';
  const lint = [project.bin("eslint"), "--rule", rule, "app/form.js"];
  const listUnder = field => project.write({ "app/package.json": { [field]: packed("pathof.macro") } });
  project.write({ "app/form.js": 'import { pathof } from "pathof.macro"; export const id = pathof(o => o.id);' });

  listUnder(installedUnder);
  expect(await project.run(lint)).toBe("");
  listUnder("devDependencies");
  expect(await project.runToFailure(lint)).toContain("'pathof.macro' should be listed in the project's dependencies");
});
