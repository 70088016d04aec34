import { readdirSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { packed, Project } from "../project/project.mjs";
import { pinned } from "../project/versions.mjs";

const project = new Project();
afterAll(() => project.remove());

test("webpack's cache on disk lasts until the plugin changes, even to another build of the same version", async () => {
  // In npm's layout webpack goes by a package's version alone. In pnpm's it reads the files.
  await project.install({ ...pinned("webpack"), ...packed("pathof.macro", "unplugin-pathof") }, { manager: "npm" });
  project.write({
    "src/index.js":
      'import { conditionof } from "pathof.macro"; console.log(Object.keys(conditionof(o => o.a > 1))[1]);',
    "build.cjs": `
      const plugins = [require("unplugin-pathof/webpack")()];
      const compiler = require("webpack")({ mode: "development", cache: { type: "filesystem" }, plugins });
      compiler.run((error, stats) => compiler.close(() => console.log(error ?? stats.toString())));`,
  });
  await project.run(["build.cjs"]);
  expect(await project.run(["build.cjs"])).toContain("cached modules");
  expect(await project.run(["dist/main.js"])).toBe("operator\n");

  const dist = "node_modules/unplugin-pathof/dist";
  for (const file of readdirSync(project.path(dist)).map(name => `${dist}/${name}`))
    project.write({ [file]: project.read(file).replace('"path", "operator", "value"', '"path", "upgraded", "value"') });
  await project.run(["build.cjs"]);
  expect(await project.run(["dist/main.js"])).toBe("upgraded\n");
});
