import { setImmediate } from "node:timers/promises";
import { afterAll, describe, expect, test } from "vitest";
import { App, tsconfig } from "../../../conformance/support/app.mjs";
import { canLeadToSites } from "@pathof/converter";
import { realPath } from "../../src/files/paths";
import { Programs } from "../../src/projects/programs";
import { readProjects } from "../../src/projects/project";

const config = (rest, options) => tsconfig({ lib: ["es5"], ...options }, rest);
const FORM = 'export { useForm } from "@mantine/form";';

const app = new App(
  {
    "node_modules/@mantine/form/index.d.ts": "export function useForm(): void;",
    "node_modules/kit/index.d.ts": FORM,
    "node_modules/zod/index.d.ts": "export const z: any;",
    "form/tsconfig.json": config({}, { composite: true, noEmit: false, outDir: "out" }),
    "form/index.ts": FORM,
    "form/plain.ts": "export {};",

    "app/tsconfig.json": config({ references: [{ path: "../form" }] }),
    "app/by-reference.ts": 'import "../form/out/index";',
    "app/by-package.ts": 'import "kit";',
    "app/by-type.ts": 'export type Form = typeof import("./by-package");',
    "app/schema.ts": 'import { z } from "zod"; z.object().refine(Boolean, { path: ["a"] });',
    "app/nameof.ts": "export const a = nameof<Date>();",
    "app/auto-imports.d.ts": 'export {}; declare global { const useKit: typeof import("kit").useForm }',
    "app/by-global.ts": "export const form = useKit();",
    "app/augments.ts": 'export {}; declare module "./augmented" { const form: typeof import("kit") }',
    "app/augmented.ts": "export {};",
    "app/no-form.ts": 'import "../form/plain"; import "./no-path";',
    "app/no-path.ts": 'import { z } from "zod"; z.object().refine(Boolean);',

    "shared.ts": 'import "own";',
    ...Object.fromEntries(
      ["one", "two"].flatMap(name => [
        [`${name}/tsconfig.json`, config({ files: ["../shared.ts"] }, { paths: { own: ["./own.ts"] } })],
        [`${name}/own.ts`, `export {}; // ${name}`],
      ]),
    ),

    "global/tsconfig.json": config(),
    "global/window.d.ts": 'export {}; declare global { interface Window { form: typeof import("kit") } }',
    "global/a.ts": "export {};",
    "script/tsconfig.json": config(),
    "script/auto-imports.d.ts": 'declare const useForm: typeof import("kit").useForm;',
    "script/a.ts": "export {};",
  },
  [],
);
afterAll(() => app.remove());

const pathOf = file => realPath(app.path(file));

function programsOf(folder) {
  const [projects, path] = [new Map(), pathOf(`${folder}/tsconfig.json`)];
  readProjects(path, projects, new Set());
  return new Programs(projects.get(path));
}

test("a checker is freed when the next program is made, also in a project with references", async () => {
  const programs = programsOf("app");
  const withText = text => programs.withTexts(new Map([[pathOf("app/no-form.ts"), text]]));
  const checker = new WeakRef(withText("1").getTypeChecker());
  // A WeakRef holds its target until the turn ends.
  await setImmediate();
  withText("2");
  expect(checker.deref() === undefined).toBe(true);
});

test("projects share the files that they both read", () => {
  const [one, other] = ["global", "script"].map(folder =>
    programsOf(folder).withTexts(new Map()).getSourceFile(pathOf("node_modules/kit/index.d.ts")),
  );
  expect(one !== undefined && one === other).toBe(true);
});

test("but not what they resolve by different options", () => {
  const read = folder =>
    programsOf(folder)
      .withTexts(new Map())
      .getSourceFile(pathOf(`${folder}/own.ts`));
  expect(["one", "two", "one"].map(folder => read(folder)?.text)).toEqual([
    "export {}; // one",
    "export {}; // two",
    "export {}; // one",
  ]);
});

describe("a file may hold a site", () => {
  const holders = folder =>
    [...programsOf(folder).reaching(canLeadToSites)]
      .flatMap(({ fileName }) => fileName.split(`${pathOf(folder)}/`)[1] ?? [])
      .toSorted();

  test("if it reaches a form library by any way, has a refinement's path or mentions nameof", () => {
    expect(holders("app")).toEqual([
      "augmented.ts",
      "augments.ts",
      "auto-imports.d.ts",
      "by-global.ts",
      "by-package.ts",
      "by-reference.ts",
      "by-type.ts",
      "nameof.ts",
      "schema.ts",
    ]);
  });

  test.each(["global", "script"])("or if a %s declaration does", folder => {
    expect(holders(folder)).toContain("a.ts");
  });
});
