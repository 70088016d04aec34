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
const filesWith = names => ["paths.ts", ...names.map(name => `${name}.tsx`)];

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
  const components = ${JSON.stringify(COMPONENTS)};
  module.exports = name =>
    renderToStaticMarkup(createElement(require("./dist/" + name + ".cjs")[name], components[name].props));`;

const reactCompiler = "babel-plugin-react-compiler";

describe.each([
  { version: babel7["@babel/core"], host: babel7 },
  { version: babel8["@babel/core"], host: { ...babel8, ...pinned("node") } },
])("Babel $version, beside preset-env and preset-typescript", ({ host }) => {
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
    project.write({ ...sources(...filesWith(components), "mistake.ts"), "compile.mjs": compile, "render.cjs": render });
    await project.install({
      ...host,
      ...pinned("babel-plugin-macros", "babel-plugin-react-compiler", "babel-plugin-istanbul", "react", "react-dom"),
      ...packed("pathof.macro"),
    });
  });
  afterAll(() => project.remove());

  function compileWith(plugins, names) {
    configure(plugins);
    return project.run(["compile.mjs", ...filesWith(names)]);
  }

  async function expectEveryCallCompiled(names) {
    await expectWorkingOutput(project, "dist/paths.cjs");
    const rendered = await project.evaluate("render.cjs", `${JSON.stringify(names)}.map(loaded.default)`);
    expect(rendered.map(inputNames)).toEqual(names.map(name => COMPONENTS[name].names));
    expectNoTrace(project.scriptsIn("dist"));
  }

  // The plugin runs first wherever it is listed. A macro runs in its turn, and so sees the work of those before it.
  test.each([
    [["pathof.macro/babel", reactCompiler], components],
    [[reactCompiler, "pathof.macro/babel"], components],
    [["macros", reactCompiler], components],
    [[reactCompiler, "macros"], components.filter(name => name !== "Handler")],
  ])("with plugins %j, compiles every call of %j and maps it back", async (plugins, names) => {
    await compileWith(plugins, names);
    await expectEveryCallCompiled(names);
    for (const name of names) expect(project.read(`dist/${name}.cjs`)).toContain("react/compiler-runtime");
    expectMapsToCall(project.read("dist/paths.cjs"), project.read("dist/paths.cjs.map"));
  });

  test("the macro refuses a bound selector that the React Compiler has memoized, and says how to run first", async () => {
    configure([reactCompiler, "macros"]);
    const output = await project.runToFailure(["compile.mjs", "Handler.tsx"]);
    expect(output).toMatch(/The React Compiler has already rewritten this file\..*\[PO108\]/);
  });

  test.each([
    [["pathof.macro/babel", "istanbul"], "left out"],
    [["istanbul", "pathof.macro/babel"], "left out"],
    [["macros", "istanbul"], "left out"],
    [["istanbul", "macros"], "counted"],
  ])("with plugins %j, compiles every call, and selectors are %s in coverage", async (plugins, selectors) => {
    await compileWith(plugins, components);
    await expectEveryCallCompiled(components);
    const calls = `(loaded.${CALL}, Object.values(Object.values(__coverage__)[0].f))`;
    const counts = await project.evaluate("dist/paths.cjs", calls);
    expect(counts).toContain(1);
    expect(counts.includes(0) ? "counted" : "left out").toBe(selectors);
  });

  test.each(["pathof.macro/babel", "macros"])("%s fails at a bad selector", async plugin => {
    configure([plugin]);
    expectMistakeReported(await project.runToFailure(["compile.mjs", "mistake.ts"]));
  });
});
