import { afterAll, beforeAll, expect, test } from "vitest";
import { succeed } from "../project/commands.mjs";
import { expectWorkingOutput, sources } from "../project/fixture.mjs";
import { packed, Project } from "../project/project.mjs";
import { pinned } from "../project/versions.mjs";

const tools = new Project();
const project = new Project();
let settings;

const yarnOn = (node, ...args) =>
  succeed(project.folder, [node, tools.bin("@yarnpkg/cli-dist", "yarn"), ...args], settings);
const yarn = (...args) => yarnOn(process.execPath, ...args);

const BUNDLE =
  'build({ entryPoints: ["src/paths.ts"], outfile: "bundle.mjs", bundle: true, format: "esm", plugins: [pathof()] });';

beforeAll(async () => {
  await tools.install(pinned("@yarnpkg/cli-dist", "node"));
  settings = {
    YARN_ENABLE_TELEMETRY: "0",
    YARN_ENABLE_IMMUTABLE_INSTALLS: "0",
    YARN_GLOBAL_FOLDER: tools.path("yarn"),
    YARN_NPM_REGISTRY_SERVER: (await succeed(tools.folder, ["npm", "config", "get", "registry"])).trim(),
  };
  project.write({
    ...sources("paths.ts"),
    "yarn.lock": "",
    "package.json": {
      dependencies: {
        ...pinned("@swc/core", "esbuild"),
        ...packed("pathof.macro", "swc-plugin-pathof", "unplugin-pathof"),
      },
    },
    "import.mjs": `import { build } from "esbuild"; import pathof from "unplugin-pathof/esbuild"; ${BUNDLE}`,
    "require.cjs": `const { build } = require("esbuild"), pathof = require("unplugin-pathof/esbuild"); ${BUNDLE}`,
    "build.cjs": `
      const plugins = [[require.resolve("swc-plugin-pathof"), {}]];
      const jsc = { target: "es2022", experimental: { plugins } };
      require("fs").writeFileSync("out.mjs", require("@swc/core").transformFileSync("src/paths.ts", { jsc }).code);`,
  });
  await yarn("install");
});
afterAll(() => [tools, project].forEach(each => each.remove()));

test("under Yarn's Plug'n'Play, SWC loads the plugin by its path once it is unplugged", async () => {
  await expect(yarn("node", "build.cjs")).rejects.toThrow("failed to resolve plugin path");
  await yarn("unplug", "swc-plugin-pathof");
  await yarn("node", "build.cjs");
  await expectWorkingOutput(project, "out.mjs");
});

// Under Node 20, `require` of an ES module such as oxc-parser goes past Yarn's hooks.
test.each([
  ["import.mjs", "20"],
  ["require.cjs", "22"],
])("the unplugin, which names no host as a peer, finds all that it loads: %s on Node %s", async (script, major) => {
  project.remove("bundle.mjs");
  await yarnOn(major === "22" ? tools.node : process.execPath, "node", script);
  await expectWorkingOutput(project, "bundle.mjs");
});
