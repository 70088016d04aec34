import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CALL, RESULTS, sources } from "../project/fixture.mjs";
import { packed, Project } from "../project/project.mjs";
import { pinned } from "../project/versions.mjs";
import { latest } from "../runners/versions.mjs";

const project = new Project();

const CALLS = [
  "pathof()",
  "pathof.bracket()",
  "nameof()",
  "nameof.member()",
  "nameof.type()",
  "accessorof()",
  "conditionof()",
];
const SAYS_WHAT_TO_DO = /not-compiled--add-unplugin-pathof/;
const names = "{ accessorof, conditionof, nameof, pathof }";
const printMessages = `
  const calls = [${CALLS.map(call => `() => ${call}`)}];
  console.log(JSON.stringify(calls.map(call => { try { call(); } catch (error) { return error.message; } })));`;

/** What every export threw, which is one and the same. */
async function messageOf(file) {
  const messages = JSON.parse(await project.run([file]));
  expect(messages[0]).toMatch(/^pathof: this call was not compiled\.[^]*\[PO900\]$/);
  expect(messages).toEqual(CALLS.map(() => messages[0]));
  return messages[0];
}

beforeAll(async () => {
  project.write({
    ...sources("paths.ts"),
    "calls.mjs": `import ${names} from "pathof.macro";${printMessages}`,
    "exports.mjs": 'export { pathof } from "pathof.macro";',
    "through.mjs": 'import { pathof } from "./exports.mjs"; console.log(pathof(o => o.a));',
    "types.mjs": 'import {} from "pathof.macro"; console.log("built");',
    "unused.mjs": 'import { pathof } from "pathof.macro"; const unused = () => pathof(); console.log("built");',
    "calls.cjs": `const ${names} = require("pathof.macro");${printMessages}`,
  });
  await project.install({
    ...pinned(
      "vite",
      "esbuild",
      "webpack",
      "@rspack/core",
      "@babel/preset-env",
      "@swc/core",
      "@babel/core",
      "@babel/preset-typescript",
      "babel-plugin-macros",
    ),
    ...pinned("next", "react", "react-dom"),
    ...latest("metro", "metro-runtime"),
    ...packed("pathof.macro", "unplugin-pathof", "swc-plugin-pathof"),
  });
});
afterAll(() => project.remove());

describe("with no transform", () => {
  test("every export throws one message, in an ES module and in CommonJS", async () => {
    expect(await messageOf("calls.cjs")).toBe(await messageOf("calls.mjs"));
  });

  // Each reads `entry` and `mode`, writes dist/main.js, and throws the build's errors.
  const webpackLike = name => `
    import bundler from "${name}";
    const stats = await new Promise(resolve => bundler({ entry, mode, devtool: false }, (_, stats) => resolve(stats)));
    if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString("errors-warnings"));`;
  const builds = {
    Vite: `
      import { build } from "vite";
      process.env.NODE_ENV = mode;
      await build({ mode, build: { minify: false, rolldownOptions: { input: entry, output: { entryFileNames: "main.js" } } } });`,
    esbuild: `
      import { build } from "esbuild";
      const conditions = mode === "development" ? [mode, "module"] : undefined;
      await build({ entryPoints: [entry], bundle: true, conditions, outfile: "dist/main.js" });`,
    webpack: webpackLike("webpack"),
    Rspack: webpackLike("@rspack/core"),
  };

  describe.each(Object.entries(builds))("%s", (name, script) => {
    function bundle(entry, mode) {
      project.remove("dist");
      project.write({ "bundle.mjs": `const entry = "./${entry}", mode = "${mode}";${script}` });
      return ["bundle.mjs"];
    }

    test.each(["calls.mjs", "calls.cjs"])(
      "bundles the guard for development, and none of the compiler: %s",
      async entry => {
        await project.run(bundle(entry, "development"));
        await messageOf("dist/main.js");
        expect(project.read("dist/main.js").match(/PO\d{3}|isBabelMacro|VISITOR_KEYS/g)).toEqual(["PO900"]);
      },
    );

    test.each([["calls.mjs"], ["calls.cjs"], ["through.mjs", "exports.mjs"]])(
      "fails the production build: %s",
      async (entry, importer = entry) => {
        const output = await project.runToFailure(bundle(entry, "production"));
        expect(output).toMatch(/pack$/.test(name) ? new RegExp(`${importer}[^]*\\[PO900\\]`) : SAYS_WHAT_TO_DO);
      },
    );

    test("builds an import that is left empty once its types are gone", async () => {
      await project.run(bundle("types.mjs", "production"));
      expect(await project.run(["dist/main.js"])).toBe("built\n");
    });

    test.runIf(name.endsWith("pack"))("builds a call that tree shaking drops", async () => {
      await project.run(bundle("unused.mjs", "production"));
      expect(await project.run(["dist/main.js"])).toBe("built\n");
    });
  });

  test.each([
    ["esbuild for Node", "esbuild", { entryPoints: ["calls.mjs"], bundle: true, platform: "node" }],
    [
      "Vite with the one condition that oxlint has too",
      "vite",
      { resolve: { conditions: ["module"] }, build: { rolldownOptions: { input: "calls.mjs" } } },
    ],
  ])("%s fails the production build", async (_, name, options) => {
    project.write({ "bundle.mjs": `import { build } from "${name}"; await build(${JSON.stringify(options)});` });
    expect(await project.runToFailure(["bundle.mjs"])).toMatch(SAYS_WHAT_TO_DO);
  });

  test('esbuild with conditions of its own bundles the guard, until they include "module"', async () => {
    function bundle(...conditions) {
      const options = { entryPoints: ["calls.mjs"], bundle: true, conditions, outfile: "dist/main.js" };
      project.write({ "bundle.mjs": `import { build } from "esbuild"; await build(${JSON.stringify(options)});` });
      return ["bundle.mjs"];
    }
    await project.run(bundle("worker"));
    await messageOf("dist/main.js");
    expect(await project.runToFailure(bundle("worker", "module"))).toMatch(SAYS_WHAT_TO_DO);
  });

  test.each([
    ["Turbopack", [], SAYS_WHAT_TO_DO],
    ["webpack", ["--webpack"], /page\.js[^]*\[PO900\]/],
  ])("next build fails under %s, though no call runs while it builds", async (_, flags, message) => {
    project.write({
      "site/app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
      "site/app/page.js": `"use client";
        import { pathof } from "pathof.macro";
        export default () => <button onClick={() => alert(pathof(o => o.email))} />;`,
    });
    expect(await project.runToFailure([project.bin("next"), "build", "site", ...flags])).toMatch(message);
  });

  describe("Metro", () => {
    function build(platform, plugins) {
      // The conditions are those that Expo sets.
      const resolver = {
        useWatchman: false,
        unstable_conditionsByPlatform: { ios: ["react-native"], web: ["browser"] },
      };
      project.write({
        "metro.config.js": `module.exports = ${JSON.stringify({ cacheStores: [], maxWorkers: 1, resolver })};`,
        "native.js": 'import { pathof } from "pathof.macro"; console.log(pathof(o => o.a.b));',
        "babel.config.json": { presets: ["@babel/preset-env"], plugins },
      });
      return [project.bin("metro"), "build", "native.js", "--platform", platform, "--out", "bundle.js"];
    }
    afterAll(() => project.remove("babel.config.json"));

    test.each(["ios", "web"])("fails for %s", async platform => {
      expect(await project.runToFailure(build(platform, []))).toMatch(SAYS_WHAT_TO_DO);
    });

    test("builds once Babel has the plugin", async () => {
      await project.run(build("ios", ["pathof.macro/babel"]));
      expect(await project.run(["bundle.js"])).toBe("a.b\n");
    });
  });

  test.each(["react-native", "browser"])("a runtime with the condition %s, as Jest can be, gets PO900", async name => {
    for (const file of ["calls.cjs", "calls.mjs"]) {
      expect(await project.run([`--conditions=${name}`, file])).toContain("[PO900]");
    }
  });
});

// The lines are taken from the message itself, so that they cannot drift from what works.
describe("the message's line for", () => {
  let lines;
  const lineFor = toolchain => lines.find(line => line.trim().startsWith(toolchain));

  beforeAll(async () => {
    lines = (await messageOf("calls.mjs")).split("\n");
  });

  async function resultsOf(script) {
    project.remove("dist");
    project.write({ "dist/.keep": "", "setup.mjs": `import { writeFileSync } from "node:fs";\n${script}` });
    await project.run(["setup.mjs"]);
    return project.evaluate("dist/out.mjs", `loaded.${CALL}`);
  }

  test("Next.js gives both of its bundlers a loader", async () => {
    const [, statement, from] = /(export default .*), from (".*")/.exec(lineFor("Next.js"));
    project.write({ "next.config.mjs": `import { withPathof } from ${from}; const nextConfig = {}; ${statement};` });
    const rules = "[loaded.default.turbopack.rules, loaded.default.webpack({ module: { rules: [] } }).module.rules]";
    for (const ofBundler of await project.evaluate("next.config.mjs", rules)) {
      expect(JSON.stringify(ofBundler)).toContain("unplugin-pathof/dist/loader");
    }
  });

  test("Vite compiles every call", async () => {
    const [, option, from] = /(plugins: .*), from (".*")/.exec(lineFor("Vite"));
    const script = `import { build } from "vite"; import pathof from ${from};
      await build({ ${option}, build: { lib: { entry: "src/paths.ts", formats: ["es"], fileName: () => "out.mjs" } } });`;
    expect(await resultsOf(script)).toEqual(RESULTS);
  });

  test("other bundlers names an entry that makes a plugin for each", async () => {
    const line = lineFor("other bundlers");
    const [, option, from] = /(plugins: .*), from "(.*)\/\w+"/.exec(line);
    const bundlers = line.match(/\/\w+/g);
    expect(bundlers).toEqual(["/rollup", "/rolldown", "/esbuild", "/webpack", "/rspack", "/bun"]);
    const hooks = [];
    for (const bundler of bundlers) {
      project.write({ "config.mjs": `import pathof from "${from}${bundler}"; export default { ${option} };` });
      const hook = '["transform", "setup", "apply"].find(name => name in loaded.default.plugins[0])';
      hooks.push(await project.evaluate("config.mjs", hook));
    }
    expect(hooks).toEqual(["transform", "transform", "setup", "apply", "apply", "setup"]);
  });

  test("Jest lists a transformer", async () => {
    const [, statement, from] = /(export default .*), from (".*")/.exec(lineFor("Jest"));
    project.write({ "jest.config.mjs": `import { withPathof } from ${from}; const jestConfig = {}; ${statement};` });
    const [[first]] = await project.evaluate("jest.config.mjs", "Object.values(loaded.default.transform)");
    expect(first).toContain("unplugin-pathof/dist/jest-transformer");
  });

  test("Node compiles a call", async () => {
    project.write({ "script.mjs": 'import { pathof } from "pathof.macro"; console.log(pathof(o => o.a.b));' });
    expect(await project.run([.../--import [^\s,]+/.exec(lineFor("Node"))[0].split(" "), "script.mjs"])).toBe("a.b\n");
  });

  test("SWC compiles every call", async () => {
    const script = `import { transformFileSync } from "@swc/core";
      const options = { ${/jsc: .*/.exec(lineFor("SWC"))} };
      options.jsc.parser = { syntax: "typescript" };
      writeFileSync("dist/out.mjs", transformFileSync("src/paths.ts", options).code);`;
    expect(await resultsOf(script)).toEqual(RESULTS);
  });

  test("Babel compiles every call, with either plugin", async () => {
    const [, plugin, macros] = /plugins: \[(".*")\], or (".*") with/.exec(lineFor("Babel"));
    for (const name of [plugin, macros]) {
      const script = `import { transformFileSync } from "@babel/core";
        const options = { plugins: [${name}], presets: ["@babel/preset-typescript"] };
        writeFileSync("dist/out.mjs", transformFileSync("src/paths.ts", options).code);`;
      expect(await resultsOf(script)).toEqual(RESULTS);
    }
  });
});
