// A form's whole life with the tools: linted, converted, renamed, run with its real library, and ejected.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { transformSync } from "esbuild";
import ts from "typescript-oldest";
import { afterAll, expect, test } from "vitest";
import { run, unplugin } from "../../../engines/index.mjs";
import { codemod, leaveUnformatted } from "../../../support/codemod.mjs";
import { withTypes } from "../../../support/linters.mjs";
import { createProject } from "../../../support/scratch-project.mjs";
import { applyEdits } from "../../../../converter/src/text/edits";

const FILE = "form.tsx";
const load = createRequire(import.meta.url);
const installed = new Proxy({}, { has: (_, name) => name !== "pathof.macro", get: (_, name) => load(name) });

/** What the file's `probe` gives once it is built. */
async function probe(text) {
  const { code } = transformSync(text, { loader: "tsx", jsx: "automatic" });
  const built = await unplugin.compile(code, "form.js");
  expect(built.errors).toBeUndefined();
  return JSON.stringify(await run(built.code, installed).probe());
}

/** Renames each key from where it first stands, with TypeScript's language service. */
function renamed(project, original, keys) {
  const path = project.path(FILE).replaceAll("\\", "/");
  const { options } = ts.getParsedCommandLineOfConfigFile(project.tsconfig, {}, ts.sys);
  let text = original;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [path],
    getScriptVersion: name => (name === path ? text : ""),
    getScriptSnapshot: name => ts.ScriptSnapshot.fromString(name === path ? text : ts.sys.readFile(name)),
  });
  for (const key of keys) {
    const places = service.findRenameLocations(path, text.indexOf(key), false, false, {});
    const edits = places.map(({ textSpan: { start, length } }) => ({ start, end: start + length, text: `${key}2` }));
    text = applyEdits(
      text,
      edits.toSorted((a, b) => a.start - b.start),
    );
  }
  return text;
}

/**
 * The text exports `probe`, whose result shows what the library made of the paths. `keys` are words that it uses only
 * as keys. `typo` is a string of it, and a wrong one to put in its place.
 */
export function testLife({ text, keys, typo: [right, wrong], expected, ejected = text }) {
  const project = createProject({ [FILE]: text }, { jsx: "react-jsx", lib: ["es2022", "dom"] });
  leaveUnformatted(project);
  afterAll(project.remove);
  const read = () => readFileSync(project.path(FILE), "utf8");
  const lint = async code =>
    (await withTypes(project.root).lintText(code, { filePath: project.path(FILE) }))[0].messages;
  const withNewKeys = code => code.replaceAll(new RegExp(keys.join("|"), "g"), key => `${key}2`);
  let converted;

  test("known-path reports a wrong string, and prefer-selector the others", async () => {
    const rules = (await lint(text.replace(right, wrong))).map(({ ruleId }) => ruleId);
    expect(rules.filter(rule => rule !== "pathof/prefer-selector")).toEqual(["pathof/known-path"]);
    expect(rules).toContain("pathof/prefer-selector");
  });

  test("convert takes every site, and the library behaves as before", async () => {
    expect((await codemod(project, "convert")).left).toEqual([]);
    converted = read();
    expect(await lint(converted)).toEqual([]);
    expect([await probe(text), await probe(converted)]).toEqual([JSON.stringify(expected), JSON.stringify(expected)]);
  });

  test("Rename reaches every path, as it did not before", async () => {
    expect(renamed(project, text, keys)).not.toBe(withNewKeys(text));
    const after = renamed(project, converted, keys);
    expect(after).toBe(withNewKeys(converted));
    expect(await probe(after)).toBe(withNewKeys(JSON.stringify(expected)));
  });

  test("eject gives the strings back", async () => {
    writeFileSync(project.path(FILE), converted);
    expect((await codemod(project, "eject")).left).toEqual([]);
    expect(read()).toBe(ejected);
  });
}
