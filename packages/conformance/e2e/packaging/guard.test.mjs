import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CALL, RESULTS, sources } from "../project/fixture.mjs";
import { packed, Project } from "../project/project.mjs";
import { pinned } from "../project/versions.mjs";

const project = new Project();

const CALLS = ["pathof()", "pathof.bracket()", "nameof()", "nameof.member()", "accessorof()", "conditionof()"];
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
    "calls.cjs": `const ${names} = require("pathof.macro");${printMessages}`,
  });
  await project.install({
    ...pinned(
      "vite",
      "esbuild",
      "webpack",
      "@swc/core",
      "@babel/core",
      "@babel/preset-typescript",
      "babel-plugin-macros",
    ),
    ...packed("pathof.macro", "unplugin-pathof", "swc-plugin-pathof"),
  });
});
afterAll(() => project.remove());

describe("with no transform", () => {
  test("every export throws one message, in an ES module and in CommonJS", async () => {
    expect(await messageOf("calls.cjs")).toBe(await messageOf("calls.mjs"));
  });

  const browserBuilds = {
    Vite: `
      import { build } from "vite";
      const rolldownOptions = { input: entry, output: { entryFileNames: "main.js" } };
      await build({ build: { minify: false, rolldownOptions } });`,
    esbuild: `
      import { build } from "esbuild";
      await build({ entryPoints: [entry], bundle: true, platform: "browser", outfile: "dist/main.js" });`,
    webpack: `
      import webpack from "webpack";
      const config = { entry, mode: "production", target: "web", optimization: { minimize: false } };
      await new Promise(resolve => webpack(config, resolve));`,
  };

  test.each(Object.entries(browserBuilds))(
    "%s bundles the guard for a browser, and none of the compiler",
    async (_, script) => {
      for (const entry of ["./calls.mjs", "./calls.cjs"]) {
        project.remove("dist");
        project.write({ "bundle.mjs": `const entry = "${entry}";${script}` });
        await project.run(["bundle.mjs"]);
        await messageOf("dist/main.js");
        const bundle = project.read("dist/main.js");
        expect(bundle.match(/PO\d{3}|isBabelMacro|VISITOR_KEYS/g)).toEqual(["PO900"]);
        expect(bundle.length).toBeLessThan(12_000);
      }
    },
  );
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
    expect(bundlers).toEqual(["/rollup", "/rolldown", "/esbuild", "/webpack", "/rspack"]);
    const hooks = [];
    for (const bundler of bundlers) {
      project.write({ "config.mjs": `import pathof from "${from}${bundler}"; export default { ${option} };` });
      const hook = '["transform", "setup", "apply"].find(name => name in loaded.default.plugins[0])';
      hooks.push(await project.evaluate("config.mjs", hook));
    }
    expect(hooks).toEqual(["transform", "transform", "setup", "apply", "apply"]);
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
