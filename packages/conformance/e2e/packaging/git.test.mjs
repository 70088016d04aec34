import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { succeed } from "../project/commands.mjs";
import { folders } from "../project/pack.mjs";
import { Project } from "../project/project.mjs";
import { copySourcesTo } from "./sources.mjs";
import { uses } from "./uses.mjs";

const repository = new Project();

beforeAll(async () => {
  await copySourcesTo(repository.folder);
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgSign=false"].flatMap(s => ["-c", s]);
  for (const command of [["init"], ["add", "."], ["commit", "--no-verify", "--message", "Copy"]]) {
    await succeed(repository.folder, ["git", ...settings, ...command]);
  }
});
afterAll(() => repository.remove());

describe.each(Object.entries(uses))("%s alone, from a git URL", (name, { hosts, expectToWork }) => {
  test("is built by pnpm without the rest of the workspace, and does its job", async () => {
    const project = new Project();
    onTestFinished(() => project.remove());
    const commit = (await succeed(repository.folder, ["git", "rev-parse", "HEAD"])).trim();
    const url = `git+${pathToFileURL(repository.folder)}#${commit}&path:packages/${folders[name]}`;
    // For a package from git, pnpm accepts only the name with the whole URL.
    project.write({ "pnpm-workspace.yaml": `onlyBuiltDependencies: ["${name}@${url}"]\n` });
    const output = await project.install({ ...hosts, [name]: url }, { type: "module" });
    // The package and the private ones that it bundles, not the examples with their frameworks.
    expect(output).toMatch(/Scope: [2-5] of \d+ workspace projects/);
    await expectToWork(project, "module");
  });
});
