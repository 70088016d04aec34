import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { withImport } from "../cases/case.mjs";
import { engines, run } from "../engines/index.mjs";
import { check, compilers } from "../support/compilers.mjs";
import { examples, pages, read, root, runnableExamples } from "../support/doc-examples.mjs";
import { createProject } from "../support/scratch-project.mjs";
import { altered } from "./consumers/recipes.mjs";

const require = createRequire(import.meta.url);
const installed = new Proxy({}, { has: (_, name) => name !== "pathof.macro", get: (_, name) => require(name) });

describe("the examples", () => {
  // A line such as `call(); // => value` makes a claim.
  const CLAIM = /^(\s*)(.+); \/\/ => (.+)$/gm;

  // The zod recipe is also run as its text says to change it for zod 3.
  const [, zod3Key] = /With zod 3, write `(.+?)`/.exec(read("docs/libraries.md"));
  const zod3 = altered("zod", "signup.shape.repeat", zod3Key).replace('from "zod"', 'from "zod/v3"');
  const checked = [...runnableExamples, { file: "zod-3.ts", code: zod3 }];

  test("are all found", () => {
    const fences = pages.flatMap(page => read(page).match(/```tsx?\b/g) ?? []);
    expect(fences).not.toEqual([]);
    expect(examples).toHaveLength(fences.length);
  });

  test.each(checked)("$file compiles in every engine and gives what it says", async ({ file, code }) => {
    const source = `export const claims: unknown[][] = [];\n${code.replace(CLAIM, "$1claims.push([$2, $3]);")}`;
    for (const engine of engines) {
      const result = await engine.compile(source, file);
      expect(result.errors, engine.name).toBeUndefined();
      const { claims } = run(result.code, installed);
      expect(claims).toHaveLength(code.split("// =>").length - 1);
      for (const [found, claimed] of claims) expect(found, engine.name).toEqual(claimed);
    }
  });

  test.each(compilers)("type-check on $name", async compiler => {
    const project = createProject(Object.fromEntries(checked.map(({ file, code }) => [file, code])), {
      jsx: "react-jsx",
      lib: ["es2022", "dom"],
    });
    try {
      expect((await check(compiler, project.tsconfig)).errors).toEqual([]);
    } finally {
      project.remove();
    }
  });
});

const cellsOf = row =>
  row
    .split("|")
    .slice(1, -1)
    .map(cell => cell.trim());
const codeIn = cell => /^`([^`]+)`/.exec(cell)?.[1];
const plugins = engines.filter(({ isMacro }) => !isMacro);

describe("the list of errors", () => {
  const rows = read("docs/errors.md")
    .match(/^\| PO\d+ .*/gm)
    .map(cellsOf);

  test("has each of the core's codes once", () => {
    const folder = "packages/core/src/messages/";
    const codes = readdirSync(new URL(folder, root)).flatMap(file => read(folder + file).match(/(?<=")PO\d+/g) ?? []);
    expect(rows.map(([code]) => code).toSorted()).toEqual(codes.toSorted());
  });

  test.each(rows.filter(row => codeIn(row[2])))(
    "shows code that gets %s, and code that does not",
    async (code, _, wrong, right) => {
      for (const engine of plugins) {
        const [failed, fixed] = await Promise.all(
          [wrong, right].map(cell => engine.compile(withImport(codeIn(cell)), "case.ts")),
        );
        expect(
          failed.errors?.map(({ message }) => message.slice(-7)),
          engine.name,
        ).toEqual([`[${code}]`]);
        expect(fixed.errors, engine.name).toBeUndefined();
      }
    },
  );
});

test("every call in the table for people coming from ts-nameof compiles", async () => {
  const calls = read("docs/api.md")
    .match(/^\| `nameof[.<(].*/gm)
    .flatMap(row => codeIn(cellsOf(row)[1]) ?? []);
  expect(calls.length).toBeGreaterThan(5);
  for (const engine of engines)
    expect((await engine.compile(withImport(calls.join(";\n")), "case.ts")).errors).toBeUndefined();
});

test.each([
  ["prettier", "prettier", "--no-config", "--arrow-parens=avoid", "--stdin-filepath=a.js"],
  [
    "@biomejs/biome",
    "biome",
    "format",
    "--indent-style=space",
    "--arrow-parentheses=as-needed",
    "--stdin-file-path=a.js",
  ],
  ["oxfmt", "oxfmt", "--stdin-filepath=a.js"],
])("%s breaks up the call that the API page says it does, and no other", (name, command, ...args) => {
  const [, shown] = /### What formatters do.*?```js\n(.*?)```/s.exec(read("docs/api.md"));
  const input = shown.replaceAll(/,\n\)/g, ")").replaceAll(/\n +/g, " ");
  expect(input).not.toBe(shown);
  const manifest = require.resolve(`${name}/package.json`);
  const { bin } = require(manifest);
  const script = join(dirname(manifest), bin[command] ?? bin);
  expect(execFileSync(process.execPath, [script, ...args], { cwd: root, input, encoding: "utf8" })).toBe(shown);
});
