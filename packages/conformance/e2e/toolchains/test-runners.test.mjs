import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CALL, expectMistakeReported, RESULTS, sources } from "../project/fixture.mjs";
import { packed, Project } from "../project/project.mjs";
import { pinned } from "../project/versions.mjs";

const project = new Project();

// A test file may call the macro too.
const passing = `
  import { nameof } from "pathof.macro";
  import { results } from "./paths";
  test("paths", () => expect(${CALL}).toEqual(${JSON.stringify(RESULTS)}));
  test("a name", () => expect(nameof(() => results)).toBe("results"));`;

function jest(transform) {
  return () => [project.bin("jest"), "--no-cache", "--config", JSON.stringify({ transform: { "\\.ts$": transform } })];
}

function babelJest(plugin) {
  const presets = [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript"];
  return jest(["babel-jest", { presets, plugins: [plugin] }]);
}

const jests = {
  "babel-jest and the plugin": babelJest("pathof.macro/babel"),
  "babel-jest and the macro": babelJest("macros"),
  "@swc/jest": jest([
    "@swc/jest",
    { jsc: { parser: { syntax: "typescript" }, experimental: { plugins: [["swc-plugin-pathof", {}]] } } },
  ]),
};

beforeAll(async () => {
  project.write({
    ...sources("paths.ts", "mistake.ts"),
    "src/passing.test.ts": passing,
    "src/failing.test.ts": 'import "./mistake"; test("loads", () => {});',
    "vitest.config.mjs": 'import pathof from "unplugin-pathof/vite"; export default { plugins: [pathof()] };',
  });
  await project.install({
    ...pinned("vitest", "vite", "jest", "babel-jest", "@swc/jest", "@swc/core"),
    ...pinned("@babel/core", "@babel/preset-env", "@babel/preset-typescript", "babel-plugin-macros"),
    ...packed("pathof.macro", "unplugin-pathof", "swc-plugin-pathof"),
  });
});
afterAll(() => project.remove());

describe.each([
  ["Vitest", () => [project.bin("vitest"), "run", "--globals"]],
  ...Object.entries(jests).map(([name, command]) => [`Jest with ${name}`, command]),
])("%s", (_, command) => {
  test("compiles every call, in a module and in its test", async () => {
    project.remove("report.json");
    const report = command().includes("run") ? "--reporter=json" : "--json";
    await project.run([...command(), "passing", report, "--outputFile=report.json"]);
    expect(JSON.parse(project.read("report.json"))).toMatchObject({ numPassedTests: 2, numTotalTests: 2 });
  });

  test("fails at a bad selector", async () => {
    expectMistakeReported(await project.runToFailure([...command(), "failing"]));
  });
});

test.each(Object.entries(jests))("Jest's coverage with %s counts no selector as untested", async (_, command) => {
  project.remove("coverage");
  await project.run([...command(), "passing", "--coverage", "--coverageReporters=json-summary"]);
  const summary = JSON.parse(project.read("coverage/coverage-summary.json"));
  expect(summary[project.path("src/paths.ts")]).toMatchObject({ functions: { pct: 100 }, statements: { pct: 100 } });
});
