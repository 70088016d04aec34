import { mkdirSync, rmSync } from "node:fs";
import { relative } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { App } from "../../../conformance/support/app.mjs";
import { realPath } from "../../src/files/paths";
import { filesBelow } from "../../src/files/walk";

let app;

beforeAll(() => {
  const empty = ["a.ts", "deleted.ts", ".hidden/a.ts", "out/a.ts", "out/.cache/a.ts", "module/a.ts", "module/gen/a.ts"];
  app = new App({ ...Object.fromEntries(empty.map(file => [`repo/${file}`, ""])), "beside.ts": "" }, []);
  app.write({ "repo/.gitignore": "out\n", "repo/module/.gitignore": "gen\n" });
  // A repository that is there when its folder is added becomes a submodule.
  app.commit("repo/module").commit("repo");
  app.git("-C", "repo", "worktree", "add", "trees/other");
  app.write({ "repo/new.ts": "", "repo/node_modules/library/a.ts": "" });
  rmSync(app.path("repo/deleted.ts"));
  mkdirSync(app.path("repo/empty"));
});
afterAll(() => app.remove());

function sourcesIn(folder) {
  const notes = [];
  const root = realPath(app.path(folder));
  const files = filesBelow(root, { note: text => notes.push(text) }).filter(file => file.endsWith(".ts"));
  return { files: files.map(file => relative(root, file).replaceAll("\\", "/")).toSorted(), notes };
}

test("git lists a repository's files, and each submodule its own. Another work tree is only named", () => {
  expect(sourcesIn("repo")).toEqual({
    files: [".hidden/a.ts", "a.ts", "module/a.ts", "new.ts"],
    notes: [expect.stringMatching(/repo\/trees\/other is another work tree/)],
  });
});

test("a work tree or an ignored folder is taken if it is the one that was named", () => {
  expect(sourcesIn("repo/trees/other").files).toEqual([".hidden/a.ts", "a.ts", "deleted.ts"]);
  expect(sourcesIn("repo/out").files).toEqual(["a.ts"]);
  expect(sourcesIn("repo/empty").files).toEqual([]);
});

test("outside git, a repository below still lists its own", () => {
  expect(sourcesIn(".").files).toEqual(["beside.ts", ...sourcesIn("repo").files.map(file => `repo/${file}`)]);
});
