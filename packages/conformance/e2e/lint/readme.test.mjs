// The two set-ups in the plugin's README, as written, with the linters' own commands.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { checkout } from "../project/commands.mjs";
import { packed, Project } from "../project/project.mjs";
import { pinned } from "../project/versions.mjs";

const readme = readFileSync(join(checkout, "packages/eslint-plugin/README.md"), "utf8");
const firstBlock = language => new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "ms").exec(readme)[1];

const MISTAKE = 'import { pathof } from "pathof.macro";\nexport const save = pathof<{ save(): 1 }>()(o => o.save());\n';

async function projectWith(dependencies) {
  const project = new Project();
  onTestFinished(() => project.remove());
  await project.install({ ...packed("pathof.macro", "eslint-plugin-pathof"), ...dependencies }, { type: "module" });
  return project;
}

test("ESLint 9 with TypeScript 6 fixes a form in CI, and reports the other rules in every kind of file", async () => {
  const project = await projectWith({
    ...pinned("react", "@types/react"),
    eslint: "9.39.5",
    "react-hook-form": "7.93.0",
    typescript: "6.0.3",
    "typescript-eslint": "8.76.0",
  });
  project.write({
    "eslint.config.js": firstBlock("js"),
    "tsconfig.json": {
      compilerOptions: { strict: true, skipLibCheck: true, module: "preserve", types: [] },
      exclude: ["vite.config.mts"],
    },
    "form.ts": `import type { UseFormReturn } from "react-hook-form";
export const email = (form: UseFormReturn<{ customer: { email: string } }>) => form.watch("customer.email");`,
    "untyped.ts": `import { pathof } from "pathof.macro";
import { useFormContext } from "react-hook-form";
const form = useFormContext();
export const email = pathof(form, o => o.customer.emial);`,
    "typo.mts": `import type { UseFormReturn } from "react-hook-form";
export const id = (form: UseFormReturn<{ id: string }>) => form.watch("di" as "id");`,
    "mistake.ts": MISTAKE,
    "vite.config.mts": MISTAKE,
  });

  const report = await project.runToFailure([project.bin("eslint"), "--fix", "--format=json"], { CI: "true" });
  const found = JSON.parse(report).flatMap(({ filePath, messages }) =>
    messages.map(({ ruleId }) => [filePath, ruleId]),
  );
  expect(found).toEqual([
    [project.path("mistake.ts"), "pathof/valid"],
    [project.path("typo.mts"), "pathof/known-path"],
    [project.path("untyped.ts"), "pathof/typed-model"],
    [project.path("vite.config.mts"), "pathof/valid"],
  ]);
  expect(project.read("form.ts")).toMatch(/form\.watch\(.*o => o\.customer\.email\)\)/);
});

test("oxlint runs `valid` in a project with TypeScript 7 and no ESLint", async () => {
  const project = await projectWith({ oxlint: "1.98.0", typescript: "7.1.2" });
  project.write({ ".oxlintrc.json": firstBlock("json"), "mistake.ts": MISTAKE });
  const report = await project.runToFailure([project.bin("oxlint"), "--format=unix", "mistake.ts"]);
  expect(report).toMatch(/^mistake\.ts:2:50: pathof: .*\[PO303\]/);
});
