// Each tool's own check is the judge. `eject` makes the edits, as it needs no library's types.
import { readdirSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { App, code, COMMAND, tsconfig } from "../../../conformance/support/app.mjs";

// All three tools leave this as it is, with the settings below, and put the call on one line once it has its string.
const BEFORE = code`
  import { pathof } from "pathof.macro";

  export const a = tell(
    pathof<{ name: string; age: number }>()((person) => person.name),
    "✔ and ü",
  );
`;
const FORMATTED = 'export const a = tell("name", "✔ and ü");\n';
const UNFORMATTED = 'export const a = tell(\n  "name",\n  "✔ and ü",\n);\n';
const ODD = "\nexport const odd   = { b: 1, a: 2 };\n";
const BIOME = { formatter: { indentStyle: "space" } };

const FILES = {
  "prettier/package.json": { prettier: {} },
  "prettier/a.ts": FORMATTED,
  "prettier/ignored.ts": UNFORMATTED,
  // Prettier reads no such file beside the source.
  "prettier/inner/.prettierignore": "*",
  "prettier/inner/a.ts": FORMATTED,

  "prettier/package/package.json": {},
  "prettier/package/.prettierignore": "/src/ignored.ts",
  "prettier/package/src/ignored.ts": UNFORMATTED,
  "prettier/package/src/a.ts": FORMATTED,

  "no-config/package.json": { devDependencies: { prettier: "*" } },
  "no-config/a.ts": FORMATTED,
  "no-config/odd.ts": UNFORMATTED + ODD,
  "not-depended-on/a.ts": UNFORMATTED,

  "plugin/package.json": {},
  "plugin/.prettierrc": { plugins: ["own-plugin"] },
  "plugin/node_modules/own-plugin/package.json": { type: "module", exports: { import: "./index.js" } },
  "plugin/node_modules/own-plugin/index.js": 'console.log("loaded"); export const options = {};',
  "plugin/a.ts": FORMATTED,

  "biome/biome.json": {
    extends: ["./settings/base.json"],
    files: { includes: ["**", "!ignored.ts"] },
    assist: { actions: { source: { useSortedKeys: "on" } } },
  },
  "biome/settings/base.json": BIOME,
  "biome/[id].ts": FORMATTED,
  "biome/odd.ts": FORMATTED + ODD,
  "biome/ignored.ts": UNFORMATTED,

  "biome-lints/biome.json": { formatter: { enabled: false } },
  "biome-lints/.prettierrc": {},
  "biome-lints/a.ts": FORMATTED,

  "oxfmt/.oxfmtrc.json": { ignorePatterns: ["ignored.ts"] },
  // Left over, and not what the files answer to.
  "oxfmt/.prettierrc": { useTabs: true, semi: false },
  "oxfmt/(group)/[id].ts": FORMATTED,
  "oxfmt/odd.ts": FORMATTED + ODD,
  "oxfmt/package.json": {},
  "oxfmt/.prettierignore": "listed.ts",
  "oxfmt/listed.ts": UNFORMATTED,
  "oxfmt/package/package.json": {},
  "oxfmt/package/.prettierignore": "/src/old.ts\nelsewhere.ts",
  "oxfmt/package/src/old.ts": UNFORMATTED,
  "oxfmt/package/src/a.ts": FORMATTED,
  "oxfmt/elsewhere.ts": FORMATTED,

  "dprint/dprint.json": {},
  "dprint/a.ts": UNFORMATTED,

  "broken/.oxfmtrc.json": "{",
  "pnpm-lock.yaml": "",
  "broken/package.json": { devDependencies: { prettier: "*" } },
  "broken/a b.ts": UNFORMATTED,
};
const SOURCES = Object.entries(FILES).filter(([file]) => file.endsWith(".ts"));

describe("in a repository whose packages each have their own formatter", () => {
  const temp = new App({}, []);
  let app, report;

  beforeAll(() => {
    app = new App({
      ...FILES,
      ...Object.fromEntries(SOURCES.map(([file, text]) => [file, text.endsWith(ODD) ? BEFORE + ODD : BEFORE])),
      "tsconfig.json": tsconfig({ lib: ["es5"] }),
      "tell.d.ts": "declare function tell(...texts: string[]): void;",
      ".prettierignore": "prettier/ignored.ts",
      "prettier/guarded.ts": BEFORE.replace(
        /export[^]*/,
        '// oxlint-disable-next-line\nexport const a = tell(pathof<{ a: 1 }>()((o) => o.a), "' +
          "long ".repeat(20) +
          '");\n',
      ),
    });
    app.install("prettier", "@biomejs/biome", "oxfmt").commit();
    const { stdout } = app.spawn(process.execPath, [COMMAND, "eject", "--json"], {
      env: { TMPDIR: temp.folder, TEMP: temp.folder },
    });
    report = JSON.parse(stdout);
  });
  afterAll(() => [app, temp].forEach(each => each.remove()));

  test.each(SOURCES)("%s", (file, text) => {
    expect(app.read(file)).toBe(text);
  });

  test("no other file changes, and no temporary one is left", () => {
    expect(app.git("status", "--porcelain").trim().split("\n")).toHaveLength(SOURCES.length + 1);
    expect(readdirSync(temp.folder).filter(name => name.startsWith("pathof"))).toEqual([]);
  });

  test("the report names a line that had to stay, and what to run where the tool failed", () => {
    expect(report.unformatted).toMatchObject([{ file: "prettier/guarded.ts", line: 2, column: 1 }]);
    expect(report.notes).toEqual([
      expect.stringMatching(/^The edits in 1 file .* oxfmt: .+\nRun: pnpm exec oxfmt "broken\/a b\.ts"$/),
      expect.stringMatching(/\nRun: pnpm exec dprint fmt dprint\/a\.ts$/),
    ]);
  });
});
