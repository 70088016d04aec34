// What a project that has installed one package, and none of the others that it can do without, must be able to do with it.
import { expect } from "vitest";
import { expectWorkingOutput, sources } from "../project/fixture.mjs";
import { pinned } from "../project/versions.mjs";
import { tools } from "./tools.mjs";

const ENTRIES = ["vite", "rollup", "rolldown", "esbuild", "webpack", "rspack", "loader"];

/** Runs a script that loads modules in the way of the project's `type`. It leaves its output in out.mjs. */
async function build(project, type, modules, body) {
  const loads = Object.entries(modules).map(([binding, name]) =>
    type === "module" ? `import ${binding} from "${name}";` : `const ${binding} = require("${name}");`,
  );
  project.remove("out.mjs");
  project.write({ ...sources("paths.ts"), "build.js": `${loads.join("\n")}\n${body}` });
  await project.run(["build.js"]);
}

const withBabel = {
  hosts: pinned("@babel/core", "@babel/preset-typescript", "babel-plugin-macros"),
  async expectToWork(project, type) {
    for (const plugin of ["plugin", '"macros"']) {
      await build(
        project,
        type,
        { babel: "@babel/core", plugin: "pathof.macro/babel", fs: "node:fs" },
        `const options = { presets: ["@babel/preset-typescript"], plugins: [${plugin}] };
        fs.writeFileSync("out.mjs", babel.transformFileSync("src/paths.ts", options).code);`,
      );
      await expectWorkingOutput(project, "out.mjs");
    }
  },
  typed: `
    import byDefault, { nameof, pathof, type Ref } from "pathof.macro";
    import plugin from "pathof.macro/babel";
    type User = { tags: string[]; home: { city: string } };
    export const path: "home.city" = pathof<User>()(u => u.home.city);
    export const same: "tags" = byDefault((u: Ref<User>) => u.tags);
    export const name: string = plugin({}).name;
    // @ts-expect-error
    nameof<User>()(u => u.missing);`,
};

const withSwc = {
  hosts: pinned("@swc/core"),
  async expectToWork(project, type) {
    await build(
      project,
      type,
      { swc: "@swc/core", fs: "node:fs" },
      `const jsc = { parser: { syntax: "typescript" }, experimental: { plugins: [["swc-plugin-pathof", {}]] } };
      fs.writeFileSync("out.mjs", swc.transformFileSync("src/paths.ts", { jsc }).code);`,
    );
    await expectWorkingOutput(project, "out.mjs");
  },
};

const withBundler = {
  hosts: pinned("esbuild"),
  async expectToWork(project, type) {
    const entries = Object.fromEntries(ENTRIES.map(entry => [entry, `unplugin-pathof/${entry}`]));
    await build(
      project,
      type,
      { ...entries, "{ withPathof }": "unplugin-pathof/next", "{ build }": "esbuild", fs: "node:fs" },
      `const { webpack: configure } = withPathof({});
      const [{ loader: nextLoader }] = configure({ module: { rules: [] } }).module.rules[0].use;
      const found = [[${ENTRIES}].map(entry => typeof entry), fs.existsSync(nextLoader)];
      fs.writeFileSync("entries.json", JSON.stringify(found));
      build({ entryPoints: ["src/paths.ts"], outfile: "out.mjs", bundle: true, format: "esm", plugins: [esbuild()] });`,
    );
    await expectWorkingOutput(project, "out.mjs");
    expect(JSON.parse(project.read("entries.json"))).toEqual([ENTRIES.map(() => "function"), true]);
  },
  typed: `
    import type { Plugin } from "esbuild";
    import { withPathof } from "unplugin-pathof/next";
    ${ENTRIES.map(entry => `import ${entry} from "unplugin-pathof/${entry}";`).join("\n")}
    export const plugin: Plugin = esbuild();
    export const entries: Function[] = [${ENTRIES}];
    export const config: { distDir: string } = withPathof({ distDir: "out" });
    // @ts-expect-error
    vite({ option: true });`,
};

export const uses = {
  "pathof.macro": withBabel,
  "swc-plugin-pathof": withSwc,
  "unplugin-pathof": withBundler,
  ...tools,
};
