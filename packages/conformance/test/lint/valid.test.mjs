import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import pathof from "eslint-plugin-pathof";
import svelteParser from "svelte-eslint-parser";
import { transform } from "unplugin-pathof/transform";
import { beforeAll, describe, expect, test } from "vitest";
import vueParser from "vue-eslint-parser";
import { fails, filesOf } from "../../cases/case.mjs";
import { cases } from "../../cases/index.mjs";
import { engines } from "../../engines/index.mjs";
import { inScratchFolder } from "../../engines/scratch.mjs";
import { expectErrors } from "../../test/expectations.mjs";
import { newest, oldest, parser } from "../../support/linters.mjs";

const require = createRequire(import.meta.url);
const build = engines.find(({ host }) => host === "esbuild");

const config = [
  { files: ["**/*.jsx"], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ["**/*.{ts,tsx}"], languageOptions: { parser } },
  { files: ["**/*.vue"], languageOptions: { parser: vueParser, parserOptions: { parser } } },
  { files: ["**/*.svelte"], languageOptions: { parser: svelteParser, parserOptions: { parser } } },
  pathof.configs.recommended,
];

function inEslint({ linter }, code, filename) {
  const messages = linter.verify(code, config, { filename, allowInlineConfig: false });
  return messages.map(({ message, line, column }) => ({ message, line, column: column - 1 }));
}

/** Lints all the files in one run, and gives each one's errors. */
function inOxlint(files) {
  return inScratchFolder(folder => {
    const settings = {
      plugins: [],
      categories: { correctness: "off" },
      jsPlugins: ["eslint-plugin-pathof"],
      rules: { "pathof/valid": "error" },
    };
    for (const [name, text] of [...files, [".oxlintrc.json", JSON.stringify(settings)]]) {
      writeFileSync(join(folder, name), text);
    }
    const bin = join(require.resolve("oxlint/package.json"), "../bin/oxlint");
    const args = [bin, "--config=.oxlintrc.json", "--format=json", "--threads=1", ...files.keys()];
    const report = JSON.parse(spawnSync(process.execPath, args, { cwd: folder, maxBuffer: Infinity }).stdout);
    expect(report.number_of_files).toBe(files.size);

    const errors = new Map([...files.keys()].map(name => [name, []]));
    for (const { filename, message, labels } of report.diagnostics) {
      const before = Buffer.from(files.get(filename)).subarray(0, labels[0]?.span.offset).toString();
      const lines = before.replace(/^\ufeff/, "").split("\n");
      errors.get(filename).push({ message, line: lines.length, column: lines.at(-1).length });
    }
    return errors;
  });
}

describe("each conformance case gets the build's errors and no others", () => {
  let oxlint, built;
  beforeAll(async () => {
    const files = cases.flatMap((each, i) => filesOf(each).map(([filename, code]) => [`${i}-${filename}`, code]));
    oxlint = await inOxlint(new Map(files));
    const errorsOf = each =>
      filesOf(each).map(async ([filename, code]) =>
        each.error ? (await build.compile(code, filename, each)).errors : [],
      );
    built = await Promise.all(cases.map(each => Promise.all(errorsOf(each))));
  });

  test.each(cases.map((each, i) => [each.name, each, i]))("%s", (_name, each, i) => {
    for (const [k, [filename, code]] of filesOf(each).entries()) {
      const expected = built[i][k];
      if (each.error) expectErrors({ errors: expected }, each, filename);
      expect(oxlint.get(`${i}-${filename}`), `oxlint, ${filename}`).toEqual(expected);
      // To save time, ESLint takes a case as JSX only if it must be.
      for (const host of k === 0 ? [newest, oldest] : filename.endsWith("x") ? [] : [newest]) {
        expect(inEslint(host, code, filename), `${host.name}, ${filename}`).toEqual(expected);
      }
    }
  });
});

const SCRIPT = 'import { pathof } from "pathof.macro";\nconst at = pathof<Shop>();\nconst name = at(o => o.a);\n';

const vue = (attributes, more, markup) => [
  "vue",
  `<script ${attributes} lang="ts">${SCRIPT}${more}</script>\n<template>${markup}</template>`,
];
const svelte = markup => ["svelte", `<script module lang="ts">${SCRIPT}</script>\n${markup}`];

test.each([
  ["Vue's own variables and text", ...vue("setup", "", `<p v-for="at in 2">{{ at }} {{ t("at (1)") }}</p>`)],
  ["a name bound in a block", ...vue("setup", "{ const of = pathof<Shop>(); }", "{{ of }}")],
  ["uses in Vue's markup", ...vue("setup", "", '<p :id="«at(o => o.a)">{{ use(«at) }}</p>')],
  ["members in Vue's markup", ...vue("setup", "", '<p :id="«at.note">{{ «at["a"] }}</p>')],
  ["a member in Svelte's markup", ...svelte("<p id={«at.note}></p>")],
  ["a use in Vue's styles", "vue", `<script setup lang="ts">${SCRIPT}</script><style>p { top: v-bind(«at) }</style>`],
  ["a prop, without setup", ...vue("", 'export default { props: ["at"] }', "{{ at }} {{ at(1) }}")],
  ["calls, without setup", ...vue("", "", "{{ «at(o => o.a) }} {{ «pathof.keys()(o => o.a) }}")],
  ["a mistake in Vue's script", ...vue("setup", "at(o => «o.save());", "<p />")],
  ["Svelte's own variables", ...svelte("{#each [1] as at}{at} {name}{/each}")],
  ["uses in Svelte's markup", ...svelte("<p {...«at(o => ({ id: o.a }))}>{use(«at)}</p>")],
  ["a mistake in Svelte's second script", ...svelte('<script lang="ts">at(o => «o.save());</script>')],
])("in a component it agrees with the build on %s", (name, kind, marked) => {
  const { code, places } = fails(name, marked);
  const found = inEslint(newest, code, `case.${kind}`);
  expect(found.map(({ line, column }) => ({ line, column }))).toEqual(places);
  expect(found).toEqual(errorsOfBuild(code, join(import.meta.dirname, `case.${kind}`)));
});

function errorsOfBuild(code, file) {
  try {
    transform(code, file);
    return [];
  } catch (error) {
    const errors = [...error.message.matchAll(/(pathof: .*)\n.*:(\d+):(\d+)\n/g)];
    if (errors.length === 0) throw error;
    return errors.map(([, message, line, column]) => ({ message, line: Number(line), column: column - 1 }));
  }
}

test("a report covers the offending code, and braces in it are not taken for a placeholder", () => {
  const code = 'import { pathof } from "pathof.macro";\npathof(o => o["{{message}}.a"]);';
  const [{ message, column, endColumn }] = newest.linter.verify(code, config);
  expect(code.split("\n")[1].slice(column - 1, endColumn - 1)).toBe('"{{message}}.a"');
  expect(message).toContain('"{{message}}.a"');
});

test.each(["valid", "typed-model"])("%s does not touch the tree of a file that does not name the macro", rule => {
  expect(pathof.rules[rule].create({ sourceCode: { text: "const pathof = 1;" } })).toEqual({});
});

test("the plugin loads nothing else until a rule needs types", () => {
  const script = 'require("eslint-plugin-pathof"); console.log(JSON.stringify(Object.keys(require.cache)))';
  const { stdout } = spawnSync(process.execPath, ["--eval", script], { cwd: import.meta.dirname });
  expect(JSON.parse(stdout)).toEqual([require.resolve("eslint-plugin-pathof")]);
});
