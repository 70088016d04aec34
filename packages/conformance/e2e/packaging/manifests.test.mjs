import { readFileSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { describe, expect, inject, test } from "vitest";
import { checkout, finish, succeed } from "../project/commands.mjs";

const tarballs = inject("tarballs");
const attw = join(checkout, "packages/conformance/node_modules/.bin/attw");

describe.each(Object.entries(tarballs))("the tarball of %s", (name, tarball) => {
  const read = file => succeed(checkout, ["tar", "-xzOf", tarball, `package/${file}`]);

  test("passes publint", async () => {
    const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
    expect((await publint({ pack, strict: true, level: "warning" })).messages).toEqual([]);
  });

  test("holds the licence and its own README, and no source or build set-up", async () => {
    expect(await read("LICENSE")).toBe(readFileSync(join(checkout, "LICENSE"), "utf8"));
    expect(await read("README.md")).toMatch(`# ${name}\n`);
    const files = (await succeed(checkout, ["tar", "-tzf", tarball])).trim().split("\n");
    const expected =
      /^package\/(?:LICENSE|README\.md|package\.json|bin\/pathof-codemod\.js|dist\/.*|types\/.*\.d\.[cm]?ts)$/;
    expect(files.filter(file => !expected.test(file))).toEqual([]);
  });
});

// The SWC plugin is one Wasm file and the codemod a command, which nothing imports.
test.each(["pathof.macro", "unplugin-pathof", "eslint-plugin-pathof"])(
  "%s passes arethetypeswrong in every resolution mode",
  async name => {
    const { status, output } = await finish(checkout, [attw, tarballs[name], "--no-definitely-typed"]);
    expect(output).toContain("No problems found");
    expect(status).toBe(0);
  },
);
