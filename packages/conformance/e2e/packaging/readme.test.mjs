import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { succeed } from "../project/commands.mjs";
import { folders, manifestOf } from "../project/pack.mjs";
import { Project } from "../project/project.mjs";
import { installCommands } from "../project/readme.mjs";
import { copySourcesTo } from "./sources.mjs";

// It holds a clone with nothing installed or built, and beside that the user's app.
const home = new Project();

beforeAll(async () => {
  home.write({
    "my-app/package.json": { private: true },
    "my-app/script.mjs": 'import { pathof } from "pathof.macro"; console.log(pathof(o => o.lines[0].qty));',
  });
  let folder = home.path("clone");
  await copySourcesTo(folder);
  for (const command of installCommands) {
    if (command[0] === "cd") folder = resolve(folder, command[1]);
    else await succeed(folder, command);
  }
});
afterAll(() => home.remove());

test("the README's commands pack every published package, and no other", () => {
  const expected = Object.keys(folders).map(name => `${name}-${manifestOf(name).version}.tgz`);
  expect(readdirSync(home.path("tarballs")).toSorted()).toEqual(expected.toSorted());
});

test("the README's commands install what an app needs to compile a selector", async () => {
  const run = [home.node, "--import", "unplugin-pathof/register", "script.mjs"];
  expect(await succeed(home.path("my-app"), run)).toBe("lines.0.qty\n");
});
