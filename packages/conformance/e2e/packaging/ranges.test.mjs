// The version ranges in the published manifests must keep no project from installing us.
import { expect, onTestFinished, test } from "vitest";
import { folders, manifestOf } from "../project/pack.mjs";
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
