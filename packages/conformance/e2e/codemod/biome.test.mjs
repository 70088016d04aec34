// However Biome is set up, a file that passed its check still does, and gets neither a lint fix nor an unwanted assist.
import { check } from "prettier";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { App, code, tsconfig } from "../../support/app.mjs";

// The converter puts its import first, and the groups below want it last. No blank line follows the imports.
const FORM = code`
  import type { UseFormReturn } from "react-hook-form";
  import type { Lamp } from "../lamp";
  export function dim(form: UseFormReturn<Lamp>) {
    form.setValue("watts", 1, { shouldTouch: true, shouldDirty: true });
  }
`;
// Without the call, the linter's fix would be `import type`, which no longer loads the module.
const LOADS = code`
  import { volts } from "../lamp";
  import { pathof } from "pathof.macro";

  export type Volts = typeof volts;
  export const name = pathof.keys(() => volts);
`;
// All that an assist would change here is on the edited line.
const KEYS = code`
  import { pathof } from "pathof.macro";

  export const order = { z: pathof.keys(() => Math.PI), a: 1 };
`;

const ON = { linter: { enabled: true }, formatter: { enabled: true } };
const organizeImports = { level: "on", options: { groups: ["react-hook-form", ":PATH:"] } };
const BASE = { formatter: { indentStyle: "space" }, assist: { actions: { source: { organizeImports } } } };

const SORTING = {
  plain: { "biome.json": BASE },
  language: { "biome.jsonc": `// "A comment"\n${JSON.stringify({ ...BASE, javascript: ON }).replace(/}$/, ",}")}` },
  override: { "biome.json": { ...BASE, overrides: [{ includes: ["*.ts"], ...ON, javascript: ON }] } },
  extended: {
    "biome.json": { extends: ["./base.json"] },
    "base.json": { ...BASE, overrides: [{ includes: ["*.ts"], javascript: ON }] },
  },
  nested: {
    "../biome.json": { ...BASE, javascript: ON },
    "biome.json": { root: false, extends: "//", linter: ON.linter, formatter: ON.formatter },
  },
  "nested-alone": { "../biome.json": {}, "biome.json": { ...BASE, root: false } },
  "with-prettier": { "biome.json": { ...BASE, formatter: { enabled: false } }, ".prettierrc": {} },
  "with-no-formatter": { "biome.json": { ...BASE, formatter: { enabled: false } } },
};
const NOT_SORTING = {
  off: { "biome.json": { ...BASE, assist: { ...BASE.assist, enabled: false } } },
  // The keys were out of order before, so the project does not run the assists.
  "never-run": { "biome.json": { ...BASE, assist: { actions: { source: { organizeImports, useSortedKeys: "on" } } } } },
};

let app, conversion, ejection;
const converted = {};
const checks = {};

/** From the folder of the root config. */
function biomeCheck(name) {
  const isNested = name.startsWith("nested");
  const args = [app.path("node_modules/@biomejs/biome/bin/biome"), "check", app.path(`${name}/app/form.ts`)];
  const { status, stderr } = app.spawn(process.execPath, args, { cwd: app.path(isNested ? name : `${name}/app`) });
  return status === 0 ? "passes" : stderr;
}

beforeAll(() => {
  app = new App({ "tsconfig.json": tsconfig({ verbatimModuleSyntax: true }) }).install("prettier", "@biomejs/biome");
  const setups = Object.entries({ ...SORTING, ...NOT_SORTING });
  for (const [name, settings] of setups) {
    const lamp = "export interface Lamp { watts: number }\nexport const volts = 230;\n";
    const files = Object.entries({ ...settings, "../lamp.ts": lamp, "form.ts": FORM, "loads.ts": LOADS });
    app.write(Object.fromEntries(files.map(([file, content]) => [`${name}/app/${file}`, content])));
  }
  app.write({ "never-run/app/keys.ts": KEYS });
  conversion = app.report("convert", "--force");
  for (const [name] of setups) converted[name] = app.read(`${name}/app/form.ts`);
  for (const name of Object.keys(SORTING)) checks[name] = biomeCheck(name);
  ejection = app.report("eject", "--force");
});
afterAll(() => app.remove());

test("neither command has anything to remark", () => {
  for (const report of [conversion, ejection])
    expect(report).toMatchObject({ status: 0, left: [], notes: [], unformatted: [] });
});

describe.each(Object.keys(SORTING))("%s", name => {
  test("the converted file passes, with the new import sorted in", () => {
    expect(converted[name]).toMatch(/lamp";\s+import .*"pathof.macro"/);
    expect(checks[name]).toBe("passes");
  });

  test("eject gives the original back, with no blank line after the imports", () => {
    expect(app.read(`${name}/app/form.ts`)).toBe(FORM);
  });

  test("no lint fix is applied", () => {
    expect(app.read(`${name}/app/loads.ts`)).toMatch(/^import { volts } from "..\/lamp";\n\nexport type/);
  });
});

test("where Biome only sorts, Prettier still formats", async () => {
  expect(await check(converted["with-prettier"], { parser: "typescript" })).toBe(true);
});

test("keys that were out of order stay so, even on an edited line", () => {
  expect(app.read("never-run/app/keys.ts")).toBe('export const order = { z: ["Math", "PI"], a: 1 };\n');
});

test.each(Object.keys(NOT_SORTING))("assists that are %s move nothing", name => {
  expect(converted[name]).toMatch(/^import .*"pathof.macro";\n.*\n.*lamp";\nconst at/);
  expect(converted[name]).toMatch(/shouldTouch[^]*shouldDirty/);
});
