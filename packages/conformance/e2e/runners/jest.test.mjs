import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { succeed } from "../project/commands.mjs";
import { expectMistakeReported } from "../project/fixture.mjs";
import { packed, Project } from "../project/project.mjs";
import { next15, pinned } from "../project/versions.mjs";
import { ERROR_LINE, expectReport, program } from "./probe.mjs";
import { latest, older } from "./versions.mjs";

const TS_JEST = '{ preset: "ts-jest" }';
const SWC_JEST = String.raw`{ transform: { "\\.ts$": ["@swc/jest", { jsc: { parser: { syntax: "typescript" } } }] } }`;
const CONFIGS = {
  "the default babel-jest": "{}",
  "babel-jest by name, in a promise": String.raw`Promise.resolve({ transform: { "\\.ts$": "babel-jest" } })`,
  "ts-jest's preset": TS_JEST,
  "@swc/jest, in a project": `{ projects: [${SWC_JEST}] }`,
  "next/jest": 'createRequire(import.meta.url)("next/jest")({ dir: "./" })({})',
};

const FILES = {
  ...program("src", ""),
  "src/globals.d.ts": "declare function test(name: string, run: () => void): void;",
  "src/good.test.ts": 'import { report } from "./report"; test("runs", report);',
  "src/bad.test.ts": 'import "./mistake"; test("loads", () => {});',
  "src/untested.ts": `import { pathof } from "pathof.macro";
    export const path = pathof<{ a: string }>(
      o => o.a,
    );
    export function never() {
      return path;
    }`,
  "app/.keep": "",
  "babel.config.json": {
    presets: [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript"],
  },
  "tsconfig.json": {
    include: ["src"],
    compilerOptions: {
      strict: true,
      noUnusedLocals: true,
      target: "es2022",
      module: "commonjs",
      esModuleInterop: true,
      skipLibCheck: true,
      types: ["node"],
    },
  },
};

/** A project with this Jest and this Next. babel-jest is not among its own packages, as it seldom is. */
function jestProject(hosts) {
  const project = new Project();
  beforeAll(async () => {
    project.write(FILES);
    await project.install({
      ...pinned("@babel/core", "@babel/preset-env", "@babel/preset-typescript", "@swc/core", "@swc/jest"),
      ...pinned("react", "react-dom", "typescript", "@types/node"),
      ...latest("ts-jest"),
      ...hosts,
      ...packed("pathof.macro", "unplugin-pathof"),
    });
  });
  afterAll(() => project.remove());

  /** The arguments that run Jest with `withPathof` around this expression. */
  function jest(config, ...args) {
    project.write({
      "jest.config.mjs": `import { createRequire } from "node:module";
        import { withPathof } from "unplugin-pathof/jest";
        export default withPathof(${config});`,
    });
    return [project.bin("jest"), "--runInBand", "--cacheDirectory", project.path("cache"), ...args];
  }
  return { project, jest };
}

describe.each([
  ["Jest 30 and Next 16", pinned("jest", "next")],
  ["Jest 29 and Next 15", { jest: older.jest, ...next15 }],
])("%s", (_, hosts) => {
  const { project, jest } = jestProject(hosts);

  describe.each(Object.entries(CONFIGS))("ahead of %s", (__, config) => {
    test("compiles every call, and fails at a bad selector", async () => {
      const output = await project.runToFailure(jest(config, "good", "bad"));
      expectReport(output);
      expectMistakeReported(output);
      expect(output).toContain("1 failed, 1 passed, 2 total");
    });

    test("measures coverage on the lines as written, and counts no selector", async () => {
      project.remove("coverage");
      const flags = ["--coverage", "--coverageReporters=lcovonly", "--collectCoverageFrom=src/{probe,untested}.ts"];
      expectReport(await project.run(jest(config, "good", ...flags)));
      const [probe, untested] = project.read("coverage/lcov.info").split("end_of_record");
      expect(probe).toContain(`DA:${ERROR_LINE},1\n`);
      expect(probe).not.toMatch(/^DA:\d+,0$/m);
      expect(untested.match(/^FN:.*/gm)).toEqual(["FN:5,never"]);
      expect(untested).toContain("DA:6,0\n");
    });
  });

  const ESM = { NODE_OPTIONS: "--experimental-vm-modules --no-warnings" };

  test("compiles ES modules", async () => {
    expectReport(await project.run(jest(`{ ...${SWC_JEST}, extensionsToTreatAsEsm: [".ts"] }`, "good"), ESM));
  });

  test("covers a preset's projects, and waits for an asynchronous createTransformer, from another folder", async () => {
    const factory = `{
      async createTransformer({ tag }) {
        await new Promise(resolve => setTimeout(resolve));
        return { process: code => ({ code: code.replace("TAG", tag) }) };
      },
    }`;
    project.write({
      "node_modules/platforms/all/jest-preset.js": `module.exports = { projects: [
        { displayName: "one", transform: { platform: ["<rootDir>/factory.cjs", { tag: "cjs" }] } },
        { displayName: "two", preset: "./esm-preset.json" },
      ] };`,
      "esm-preset.json": { transform: { platform: ["./factory.mjs", { tag: "esm" }] } },
      "factory.cjs": `module.exports = ${factory};`,
      "factory.mjs": `export default ${factory};`,
      "src/platform.test.js": `const { pathof } = require("pathof.macro");
        test("prints", () => void process.stdout.write("TAG " + pathof(o => o.a.b) + ";"));`,
    });
    const command = jest('{ preset: "platforms/all" }', "platform", "--config", project.path("jest.config.mjs"));
    const output = await succeed(project.path("app"), [project.node, ...command]);
    expect(output.split(";").toSorted()).toEqual(["", "cjs a.b", "esm a.b"]);
  });

  // The rest does not depend on the version.
  if (hosts.jest === older.jest) return;

  test("ts-jest checks the types of the text as written", async () => {
    project.write({
      "src/typo.test.ts": `import { pathof } from "pathof.macro";
        test("never runs", () => void pathof<{ email: string }>(o => o.emial));`,
      "src/exact.ts": `import { pathof } from "pathof.macro";
        export const row = (i: number) => pathof<{ rows: string[] }>()(o => o.rows[i]);`,
      "src/types-a.test.ts": 'import { row } from "./exact"; test("compiles it", () => void row(0));',
      "src/types-b.test.ts":
        'import { row } from "./exact"; test("sees its type", (): `rows.${number}` | void => void (row(0) satisfies `rows.${number}`));',
    });
    const output = await project.runToFailure(jest(TS_JEST, "typo", "types-"));
    expect(output).toMatch(/typo\.test\.ts:2:\d+ - error TS\d+: Property 'emial'/);
    expect(output).toContain("1 failed, 2 passed, 3 total");
  });

  test("takes a file from the cache until it or the next transformer's options change", async () => {
    const transformer = `exports.createTransformer = ({ tag }) => ({
      process(code) { process.stdout.write("TRANSFORMED "); return { code: code.replace("TAG", tag) }; },
    });`;
    const spec = key => `const { pathof } = require("pathof.macro");
      test("prints", () => void process.stdout.write("TAG " + pathof(o => o.${key})));`;
    const run = tag =>
      project.run(jest(`{ transform: { cached: ["<rootDir>/tag.cjs", { tag: "${tag}" }] } }`, "cached"));

    project.write({ "tag.cjs": transformer, "src/cached.test.js": spec("a") });
    expect([await run("one"), await run("one"), await run("two")]).toEqual([
      "TRANSFORMED one a",
      "one a",
      "TRANSFORMED two a",
    ]);
    project.write({ "src/cached.test.js": spec("b") });
    expect(await run("two")).toBe("TRANSFORMED two b");
  });

  test("compiles a file that has no transformer, and keeps its lines under coverage", async () => {
    project.write({
      "src/bare.js": `const { pathof } = require("pathof.macro");
        const path = pathof(
          o => o.a.b,
        );
        test("prints", () => void process.stdout.write(path + /\\.js:\\d+/.exec(new Error().stack)));`,
      "src/bare.test.js": 'require("./bare.js");',
    });
    const output = await project.run(jest("{ transform: {} }", "bare", "--coverage", "--coverageReporters=none"));
    expect(output).toBe("a.b.js:5");
  });

  test("says what to do about a transformer that is only asynchronous", async () => {
    project.write({ "later.mjs": "export default { processAsync: async code => ({ code }) };" });
    const output = await project.runToFailure(jest('{ transform: { good: "<rootDir>/later.mjs" } }', "good"));
    expect(output).toMatch(/later\.mjs works only asynchronously.*\[PO910\]/);
  });
});
