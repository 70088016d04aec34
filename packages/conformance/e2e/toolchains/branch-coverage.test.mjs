// A key's type rules out one of its two spellings, so no test could take a branch that chose between them.
import { afterAll, beforeAll, expect, test } from "vitest";
import { packed, Project } from "../project/project.mjs";
import { pinned, versions } from "../project/versions.mjs";
import { latest } from "../runners/versions.mjs";

const project = new Project();

// The file has one branch of its own, of which the test takes both arms. So a tool that counts none would fail too.
const FILES = {
  "src/paths.ts": `import { pathof } from "pathof.macro";
    const at = pathof.bracket<{ legs: { km: number }[] }>();
    const quoted = pathof.quoted<Record<string, number[]>>();
    export function paths(i: number, key: string) {
      const km: \`legs[\${number}].km\` = at(t => t.legs[i].km);
      return i > 0 ? [km, at(t => t.legs[i + 1]), quoted(t => t[key][i]), quoted[key]] : [];
    }`,
  "src/paths.test.ts": `import { paths } from "./paths";
    declare const test: any, expect: any;
    test("paths", () => expect([paths(0, ""), paths(1, "a")]).toEqual([[], ["legs[1].km", "legs[2]", '["a"][1]', '["a"]']]));`,
  "tsconfig.json": {
    compilerOptions: { strict: true, target: "es2022", module: "commonjs", types: [] },
  },
  "vitest.config.mjs": 'import pathof from "unplugin-pathof/vite"; export default { plugins: [pathof()] };',
};

beforeAll(async () => {
  project.write(FILES);
  await project.install({
    ...pinned("vitest", "vite", "jest", "@swc/jest", "@swc/core", "typescript"),
    ...latest("ts-jest"),
    "@vitest/coverage-istanbul": versions.vitest,
    "@vitest/coverage-v8": versions.vitest,
    ...packed("pathof.macro", "unplugin-pathof", "swc-plugin-pathof"),
  });
});
afterAll(() => project.remove());

const vitest = provider => () => [
  project.bin("vitest"),
  "run",
  "--globals",
  "--coverage",
  `--coverage.provider=${provider}`,
  "--coverage.reporter=json-summary",
];

const jest = (config, wrapper) => () => {
  project.write({ "jest.config.cjs": `module.exports = ${wrapper}(${JSON.stringify(config)});` });
  return [project.bin("jest"), "--no-cache", "--coverage", "--coverageReporters=json-summary"];
};

const WITH_PATHOF = 'require("unplugin-pathof/jest").withPathof';
const swcJest = plugins => ({
  transform: { "\\.ts$": ["@swc/jest", { jsc: { parser: { syntax: "typescript" }, experimental: { plugins } } }] },
});

test.each([
  ["Vitest with v8", vitest("v8")],
  ["Vitest with istanbul", vitest("istanbul")],
  ["Jest with withPathof and ts-jest", jest({ preset: "ts-jest" }, WITH_PATHOF)],
  ["Jest with withPathof and v8", jest({ ...swcJest([]), coverageProvider: "v8" }, WITH_PATHOF)],
  ["Jest with the Wasm plugin", jest(swcJest([["swc-plugin-pathof", {}]]), "")],
])("%s finds no untested branch in a dynamic key", async (_, command) => {
  project.remove("coverage");
  await project.run(command());
  const { branches } = JSON.parse(project.read("coverage/coverage-summary.json"))[project.path("src/paths.ts")];
  expect(branches.total).toBeGreaterThan(1);
  expect(branches.pct).toBe(100);
});
