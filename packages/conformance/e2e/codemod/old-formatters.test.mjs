// The older major versions of Prettier and Biome, whose API and config differ. Each tool's own check is the judge.
import { afterAll, beforeAll, expect, test } from "vitest";
import { code, COMMAND, tsconfig } from "../../support/app.mjs";
import { packed, Project } from "../project/project.mjs";
import { pinned } from "../project/versions.mjs";

// The converter puts its import first, and Biome wants one with a protocol there.
const FORM = code`
  import { watts } from "virtual:watts";
  import type { UseFormReturn } from "react-hook-form";
  import type { lamp } from "../lamp";

  export function dim(form: UseFormReturn<typeof lamp>) {
    form.setValue("bulb.watts", watts, { shouldDirty: true, shouldTouch: true });
  }
`;
const LOADS = code`
  import { pathof } from "pathof.macro";
  import { lamp } from "../lamp";

  export type Lamp = typeof lamp;
  export const name = pathof.keys(() => lamp);
`;
const ONE_LINE = /^ {2}form\.setValue\(.*o\.bulb\.watts.*\);$/m;

let project, report;

const check = (name, command, ...args) => project.run([project.bin(name, command), ...args]);

beforeAll(async () => {
  project = new Project();
  await project.install({
    ...packed("pathof.macro"),
    ...pinned("react", "@types/react"),
    "react-hook-form": "7.93.0",
    prettier: "2.8.8",
    "@biomejs/biome": "1.9.4",
  });
  project.write({
    "tsconfig.json": tsconfig({ verbatimModuleSyntax: true }),
    "lamp.ts": "export const lamp = { bulb: { watts: 1 } };\n",
    "watts.d.ts": 'declare module "virtual:watts" { export const watts: number }',
    ".prettierignore": "prettier/ignored.ts",
    "prettier/.prettierrc": {},
    "prettier/form.ts": FORM,
    "prettier/ignored.ts": FORM,
    "biome/biome.json": { formatter: { indentStyle: "space" }, javascript: { linter: { enabled: true } } },
    "biome/form.ts": FORM,
    "biome/loads.ts": LOADS,
  });
  report = JSON.parse(await project.run([COMMAND, "convert", "--force", "--json"]));
});
afterAll(() => project.remove());

test("every file is converted, with nothing to remark", () => {
  expect(report).toMatchObject({ sites: 3, notes: [], unformatted: [] });
});

test("Prettier 2 formats the edits, except in a file that it ignores", async () => {
  expect(project.read("prettier/form.ts")).not.toMatch(ONE_LINE);
  expect(project.read("prettier/ignored.ts")).toMatch(ONE_LINE);
  await check("prettier", "prettier", "--check", "prettier/form.ts");
});

test("Biome 1 formats the edits, and sorts the new import in", async () => {
  expect(project.read("biome/form.ts")).not.toMatch(ONE_LINE);
  expect(project.read("biome/form.ts")).toMatch(/"virtual:watts"[^]*"pathof.macro"/);
  expect(project.read("prettier/form.ts")).toMatch(/"pathof.macro"[^]*"virtual:watts"/);
  await check("@biomejs/biome", "biome", "check", "--config-path=biome", "biome/form.ts");
});

test("Biome 1 applies no lint fix", async () => {
  await project.run([COMMAND, "eject", "--force", "biome/loads.ts"]);
  expect(project.read("biome/loads.ts")).toMatch(/^import { lamp } from "..\/lamp";\n\nexport type/);
});
