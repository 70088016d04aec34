import { createRequire } from "node:module";
import * as eslint from "eslint";
import * as eslintOldest from "eslint-oldest";
import plugin from "eslint-plugin-pathof";

export { plugin };

// From the plugin's package, since `typescript` in this one is 7, which typescript-eslint cannot use.
export const parser = createRequire(import.meta.resolve("eslint-plugin-pathof"))("@typescript-eslint/parser");

export const [oldest, newest] = [eslintOldest, eslint].map(({ ESLint, Linter }) => ({
  name: `ESLint ${ESLint.version}`,
  ESLint,
  linter: new Linter(),
}));

/** ESLint with every rule and with types, in a project on disk. */
export function withTypes(
  cwd,
  { host = newest, fix = false, parserOptions = { projectService: true }, rules = {} } = {},
) {
  return new host.ESLint({
    cwd,
    fix,
    overrideConfigFile: true,
    overrideConfig: [
      {
        files: ["**/*.{ts,tsx,mts,cts}"],
        // Under CI the parser would read each file once, from disk, and give a fixed text no types.
        languageOptions: {
          parser,
          parserOptions: { tsconfigRootDir: cwd, disallowAutomaticSingleRunInference: true, ...parserOptions },
        },
      },
      plugin.configs.recommendedTypeChecked,
      { rules },
    ],
  });
}
