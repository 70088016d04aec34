import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { expectMapsToCall, expectMistakeReported, expectWorkingOutput, sources } from "../project/fixture.mjs";
import { packed, Project } from "../project/project.mjs";
import { pinned, rollup5 } from "../project/versions.mjs";

// Each script bundles `entry` into dist/out.cjs. Where the bundler strips types by a plugin, that one is listed first.
const rollup = `
  import swc from "@rollup/plugin-swc";
  import { rollup } from "rollup";
  import pathof from "unplugin-pathof/rollup";
  const bundle = await rollup({ input: entry, plugins: [swc(), pathof()] });
  await bundle.write({ file: "dist/out.cjs", format: "cjs", sourcemap: true });`;

const rolldown = `
  import { build } from "rolldown";
  import pathof from "unplugin-pathof/rolldown";
  await build({ input: entry, plugins: [pathof()], output: { file: "dist/out.cjs", format: "cjs", sourcemap: true } });`;

const esbuild = `
  import { build } from "esbuild";
  import pathof from "unplugin-pathof/esbuild";
  const output = { outfile: "dist/out.cjs", format: "cjs", sourcemap: true };
  await build({ entryPoints: [entry], bundle: true, plugins: [pathof()], ...output });`;

function webpackLike({ bundler, loader, unplugin, swcPlugins = [] }) {
  const options = { jsc: { parser: { syntax: "typescript" }, experimental: { plugins: swcPlugins } } };
  return `
    import bundle from "${bundler}";
    ${unplugin ? `import pathof from "${unplugin}";` : ""}
    const config = {
      entry,
      mode: "production",
      devtool: "source-map",
      optimization: { minimize: false },
      output: { filename: "out.cjs", library: { type: "commonjs2" } },
      module: { rules: [{ test: /\\.ts$/, loader: "${loader}", options: ${JSON.stringify(options)} }] },
      plugins: [${unplugin ? "pathof()" : ""}],
    };
    bundle(config, (error, stats) => {
      if (error) throw error;
      console.log(stats.toString("errors-only"));
      if (stats.hasErrors()) process.exitCode = 1;
    });`;
}

const rspack = { bundler: "@rspack/core", loader: "builtin:swc-loader" };

const setups = [
  {
    node: "this Node",
    hosts: pinned("rollup", "rolldown", "esbuild", "webpack", "swc-loader", "@rspack/core"),
    scripts: {
      "Rollup 4": rollup,
      Rolldown: rolldown,
      esbuild,
      webpack: webpackLike({ bundler: "webpack", loader: "swc-loader", unplugin: "unplugin-pathof/webpack" }),
      Rspack: webpackLike({ ...rspack, unplugin: "unplugin-pathof/rspack" }),
      "Rspack's SWC loader with the Wasm plugin": webpackLike({ ...rspack, swcPlugins: [["swc-plugin-pathof", {}]] }),
    },
  },
  { node: "Node 22", hosts: { ...rollup5, ...pinned("node") }, scripts: { "Rollup 5": rollup } },
];

describe.each(setups)("on $node", ({ hosts, scripts }) => {
  const project = new Project();

  beforeAll(async () => {
    project.write(sources("paths.ts", "mistake.ts"));
    await project.install({
      ...hosts,
      ...pinned("@rollup/plugin-swc", "@swc/core"),
      ...packed("pathof.macro", "unplugin-pathof", "swc-plugin-pathof"),
    });
  });
  afterAll(() => project.remove());

  describe.each(Object.entries(scripts))("%s", (_, script) => {
    beforeAll(async () => {
      project.remove("dist");
      project.write({ "build.mjs": `const entry = process.argv[2];\n${script}` });
      await project.run(["build.mjs", "./src/paths.ts"]);
    });

    test("compiles every call", () => expectWorkingOutput(project, "dist/out.cjs"));

    test("maps a path back to its call", () => {
      expectMapsToCall(project.read("dist/out.cjs"), project.read("dist/out.cjs.map"));
    });

    test("fails the build at a bad selector", async () => {
      const output = await project.runToFailure(["build.mjs", "./src/mistake.ts"]);
      expectMistakeReported(output);
      expect(output).toContain("pathof<Store>(s => s.save())");
    });
  });
});
