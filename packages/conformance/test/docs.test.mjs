import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { withImport } from "../cases/case.mjs";
import { engines, run } from "../engines/index.mjs";
import { check, compilers } from "../support/compilers.mjs";
import { createProject } from "../support/scratch-project.mjs";

const root = new URL("../../../", import.meta.url);
// .gitattributes asks for LF, but an editor on Windows may save a page with CRLF.
const read = path => readFileSync(new URL(path, root), "utf8").replaceAll("\r\n", "\n");
const require = createRequire(import.meta.url);
const installed = new Proxy({}, { has: (_, name) => name !== "pathof.macro", get: (_, name) => require(name) });

const pages = ["README.md", ...readdirSync(new URL("docs/", root)).map(name => `docs/${name}`)];
const examples = pages.flatMap(page =>
  [...read(page).matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(([, extension, code], i) => ({
    file: `${page.replace(/^docs\/|\.md$/g, "")}-${i + 1}.${extension}`,
    code,
  })),
);

describe("the examples", () => {
  // A line such as `call(); // => value` makes a claim.
  const CLAIM = /^(\s*)(.+); \/\/ => (.+)$/gm;

  test("are all found", () => {
    const fences = pages.flatMap(page => read(page).match(/```tsx?\b/g) ?? []);
    expect(fences).not.toEqual([]);
    expect(examples).toHaveLength(fences.length);
  });

  test.each(examples)("$file compiles in every engine and gives what it says", async ({ file, code }) => {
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
    const project = createProject(Object.fromEntries(examples.map(({ file, code }) => [file, code])), {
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
