import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { fail, succeed } from "../project/commands.mjs";
import { expectCompiledAway, expectMistakeReported } from "../project/fixture.mjs";
import { packed, Project } from "../project/project.mjs";
import { expectReport, program } from "./probe.mjs";
import { older, runners } from "./versions.mjs";

const project = new Project();
const PRELOAD = ["--preload", "unplugin-pathof/register"];

beforeAll(async () => {
  project.write({
    ...program("src"),
    "src/unit.test.ts": 'import { test } from "bun:test"; import { report } from "./report"; test("runs", report);',
    "src/types.ts": 'import { type Ref } from "pathof.macro"; export type Model = Ref<{}>; console.log("built");',
    "src/view.tsx": `/** @jsxRuntime classic @jsx h */
      import { pathof } from "pathof.macro";
      import legacy from "./legacy.js";
      const h = (_: string, props: object) => props;
      console.log(JSON.stringify(<input name={pathof<any>(o => o.a.b)} {...legacy} />));`,
    "src/legacy.js": "module.exports = { legacy: true };",
    "src/plain.js": 'const { pathof } = require("pathof.macro"); module.exports = 1; console.log(pathof(o => o.a.b));',
    "tsconfig.json": { compilerOptions: { verbatimModuleSyntax: true } },
    "own.ts": 'import pathof from "unplugin-pathof/bun"; Bun.plugin(pathof());',
    "preloads.toml": 'preload = ["unplugin-pathof/register"]\n[test]\npreload = ["unplugin-pathof/register"]\n',
    "build.ts": `import pathof from "unplugin-pathof/bun";
      await Bun.build({ entrypoints: process.argv.slice(2), outdir: "dist", target: "bun", sourcemap: "linked", plugins: [pathof()] });`,
  });
  await project.install(
    { bun: runners.bun, "bun-older": `npm:bun@${older.bun}`, ...packed("pathof.macro", "unplugin-pathof") },
    { pnpm: { onlyBuiltDependencies: ["bun"] } },
  );
});
afterAll(() => project.remove());

describe.each([
  [runners.bun, "bun"],
  [older.bun, "bun-older"],
])("Bun %s", (version, name) => {
  const run = (...args) => succeed(project.folder, [project.bin(name, "bun"), ...args]);
  const runToFailure = (...args) => fail(project.folder, [project.bin(name, "bun"), ...args]);

  test.each([
    ["bun run with the flag", ["run", ...PRELOAD, "src/main.ts"]],
    ["bun run with bunfig.toml", ["--config=preloads.toml", "run", "src/main.ts"]],
    ["bun run with the plugin", ["run", "--preload", "./own.ts", "src/main.ts"]],
    ["bun test with the flag", ["test", ...PRELOAD]],
    ["bun test with bunfig.toml", ["--config=preloads.toml", "test"]],
  ])("%s compiles every call", async (_, args) => expectReport(await run(...args)));

  test("leaves JSX and CommonJS to Bun", async () => {
    expect(JSON.parse(await run(...PRELOAD, "src/view.tsx"))).toEqual({ name: "a.b", legacy: true });
  });

  test.runIf(version === runners.bun)("compiles CommonJS", async () => {
    expect(await run(...PRELOAD, "src/plain.js")).toBe("a.b\n");
  });

  test("Bun.build compiles every call", async () => {
    project.remove("dist");
    await run("build.ts", "src/main.ts", "src/paths.ts", "src/plain.js");
    expectReport(await run("dist/main.js"));
    expectCompiledAway(project.read("dist/paths.js"));
    expect(await run("dist/plain.js")).toBe("a.b\n");
  });

  test("fails at a bad selector", async () => {
    expectMistakeReported(await runToFailure(...PRELOAD, "src/mistake.ts"));
    expectMistakeReported(await runToFailure("build.ts", "src/mistake.ts"));
  });

  describe("with no transform", () => {
    test("a call throws PO900", async () => {
      expect(await runToFailure("src/main.ts")).toMatch(/--preload unplugin-pathof\/register[^]*\[PO900\]/);
    });

    test.each(["browser", "bun"])("a production build for %s fails, unless it imports only types", async target => {
      for (const file of ["src/paths.ts", "src/plain.js"]) {
        expect(await runToFailure("build", "--production", "--target", target, file)).toContain(
          "not-compiled--add-unplugin-pathof",
        );
      }
      expect(await run("build", "--production", "--target", target, "src/types.ts")).toContain('console.log("built")');
    });
  });
});
