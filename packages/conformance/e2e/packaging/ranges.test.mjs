// The version ranges in the published manifests must keep no project from installing us.
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { transform } from "unplugin-pathof/transform";
import { expect, onTestFinished, test } from "vitest";
import { filesOf } from "../../cases/case.mjs";
import { cases } from "../../cases/index.mjs";
import { folders, manifestOf, withOldestDependencies } from "../project/pack.mjs";
import { packed, Project } from "../project/project.mjs";

const published = Object.keys(folders);

test("npm installs every package beside a prerelease of every host", async () => {
  const project = new Project();
  onTestFinished(() => project.remove());
  const peers = published.flatMap(name => Object.keys(manifestOf(name).peerDependencies ?? {}));
  const hosts = [...new Set(["next", "vite", "webpack", "@rspack/core", "rolldown", "jest", ...peers])];
  // A registry keeps no canary for long, and npm reads only the version.
  for (const name of hosts) project.write({ [`hosts/${name}/package.json`]: { name, version: "99.0.0-canary.1" } });
  const canaries = Object.fromEntries(hosts.map(name => [name, `file:hosts/${name}`]));
  expect(await project.install({ ...canaries, ...packed(...published) }, { manager: "npm" })).toMatch(/^added \d+/m);
});

function outcomeOf(compile, [file, code]) {
  try {
    return compile(code, file);
  } catch (error) {
    return error.message;
  }
}

// tarballs.test.mjs has each package do its job with these versions.
test("with the oldest dependencies that it allows, the unplugin gives every case the same code, map or error", async () => {
  const project = new Project();
  onTestFinished(() => project.remove());
  const manifest = withOldestDependencies("unplugin-pathof");
  await project.install(packed("unplugin-pathof"), manifest);
  const require = createRequire(realpathSync(project.path("node_modules/unplugin-pathof/package.json")));
  expect(require("oxc-parser/package.json").version).toBe(manifest.pnpm.overrides["unplugin-pathof>oxc-parser"]);

  const oldest = require("./dist/transform.cjs").transform;
  for (const file of cases.flatMap(filesOf))
    expect(outcomeOf(oldest, file), file[1]).toEqual(outcomeOf(transform, file));
});
