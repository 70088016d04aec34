import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { writeFiles } from "./app";
import { node } from "./processes";
import { type Contender, race, timed } from "./race";
import { stringForms } from "./string-forms";
import { ratioRow, type Row } from "./table";

const ROUNDS = 3;
const FORMS = 100;
const SITES_EACH = 10;

/** What `prefer-selector` adds to typescript-eslint's `recommended-type-checked`, in an app that is all strings. */
export function lint(): Row[] {
  const plugin = createRequire(import.meta.url).resolve("eslint-plugin-pathof");
  // From the plugin's package, since `typescript` in this one is 7, which typescript-eslint cannot use.
  const { resolve } = createRequire(plugin);
  const eslint = join(dirname(resolve("eslint/package.json")), "bin/eslint.js");
  const required = (name: string): string => `require(${JSON.stringify(resolve(name))})`;
  const configWith = (more: string): string => `module.exports = [
  ...${required("@typescript-eslint/eslint-plugin")}.configs["flat/recommended-type-checked"],
  { files: ["*.tsx"], languageOptions: { parserOptions: { projectService: true } }, rules: { "@typescript-eslint/no-misused-promises": "warn" } },
  ${more}
];`;
  const root = writeFiles("lint", {
    ...stringForms(FORMS, SITES_EACH),
    "without.cjs": configWith(""),
    "with.cjs": configWith(`{ plugins: { pathof: ${required(plugin)} }, rules: { "pathof/prefer-selector": "warn" } }`),
  });
  const linting = (config: string, expected: number): Contender =>
    timed(() => {
      const reports = node([eslint, "--config", config, "*.tsx"], root).split("pathof/prefer-selector").length - 1;
      if (reports !== expected) throw new Error(`Expected ${expected} reports, and got ${reports}.`);
    });

  const times = race({ with: linting("with.cjs", FORMS * SITES_EACH), without: linting("without.cjs", 0) }, ROUNDS, 0);
  return [
    ratioRow("`prefer-selector`, 1,000 sites in 100 forms", "a typed lint without it", times.with, times.without, 1.15),
  ];
}
