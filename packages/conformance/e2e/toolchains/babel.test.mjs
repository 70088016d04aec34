import { afterAll, beforeAll, describe, expect, test } from "vitest";
import {
  CALL,
  COMPONENTS,
  expectMapsToCall,
  expectMistakeReported,
  expectNoTrace,
  expectWorkingOutput,
  inputNames,
  sources,
} from "../project/fixture.mjs";
import { packed, Project } from "../project/project.mjs";
import { babel8, pinned } from "../project/versions.mjs";

const babel7 = pinned(...Object.keys(babel8));
const components = Object.keys(COMPONENTS);
const files = ["paths.ts", ...components.map(name => `${name}.tsx`)];

const compile = `
  import { mkdirSync, writeFileSync } from "node:fs";
  import { transformFileAsync } from "@babel/core";
  mkdirSync("dist", { recursive: true });
  for (const file of process.argv.slice(2)) {
    const { code, map } = await transformFileAsync("src/" + file, { sourceMaps: true });
    const out = "dist/" + file.split(".")[0] + ".cjs";
    writeFileSync(out, code);
    writeFileSync(out + ".map", JSON.stringify(map));
  }`;

const render = `
  const { createElement } = require("react");
  const { renderToStaticMarkup } = require("react-dom/server");
  module.exports = Object.entries(${JSON.stringify(COMPONENTS)}).map(([name, { props }]) =>
    renderToStaticMarkup(createElement(require("./dist/" + name + ".cjs")[name], props)));`;

describe.each([
  { version: babel7["@babel/core"], host: babel7 },
  { version: babel8["@babel/core"], host: { ...babel8, ...pinned("node") } },
])("Babel $version", ({ host }) => {
  const project = new Project();

  function configure(plugins) {
    project.remove("dist");
    project.write({
      "babel.config.json": {
        targets: "ie 11",
        presets: [
          ["@babel/preset-env", { modules: "commonjs" }],
          ["@babel/preset-react", { runtime: "automatic" }],
          "@babel/preset-typescript",
        ],
        plugins,
      },
    });
  }

  beforeAll(async () => {
    project.write({ ...sources(...files, "mistake.ts"), "compile.mjs": compile, "render.cjs": render });
    await project.install({
      ...host,
      ...pinned("babel-plugin-macros", "babel-plugin-react-compiler", "babel-plugin-istanbul", "react", "react-dom"),
      ...packed("pathof.macro"),
    });
  });
  afterAll(() => project.remove());

  describe.each(["pathof.macro/babel", "macros"])("%s, with preset-env and preset-typescript", ours => {
    const inEitherOrder = other => [[[ours, other]], [[other, ours]]];

    async function expectEveryCallCompiled() {
      await expectWorkingOutput(project, "dist/paths.cjs");
      const rendered = await project.evaluate("render.cjs", "loaded.default");
      expect(rendered.map(inputNames)).toEqual(components.map(name => COMPONENTS[name].names));
      expectNoTrace(project.scriptsIn("dist"));
    }

    test.each(inEitherOrder("babel-plugin-react-compiler"))("compiles every call in %j", async plugins => {
      configure(plugins);
      await project.run(["compile.mjs", ...files]);
      await expectEveryCallCompiled();
      for (const name of components) expect(project.read(`dist/${name}.cjs`)).toContain("react/compiler-runtime");
      expectMapsToCall(project.read("dist/paths.cjs"), project.read("dist/paths.cjs.map"));
    });

    describe.each(inEitherOrder("istanbul"))("in %j", plugins => {
      beforeAll(() => {
        configure(plugins);
        return project.run(["compile.mjs", ...files]);
      });

      test("compiles every call", () => expectEveryCallCompiled());

      // A macro runs in its turn, so istanbul has counted the selectors by then if it comes first.
      const countsSelectors = plugins.join() === "istanbul,macros";

      test(`${countsSelectors ? "leaves" : "leaves no"} selectors among the functions that never ran`, async () => {
        const calls = `(loaded.${CALL}, Object.values(Object.values(__coverage__)[0].f))`;
        const counts = await project.evaluate("dist/paths.cjs", calls);
        expect(counts).toContain(1);
        expect(counts.includes(0)).toBe(countsSelectors);
      });
    });

    test("fails at a bad selector", async () => {
      configure([ours]);
      expectMistakeReported(await project.runToFailure(["compile.mjs", "mistake.ts"]));
    });
  });
});
