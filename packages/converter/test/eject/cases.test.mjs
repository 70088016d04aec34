// Every case of the language goes through `eject`, and must give its value with no transform at all.
import { readFileSync } from "node:fs";
import { transform } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { filesOf } from "../../../conformance/cases/case.mjs";
import { cases } from "../../../conformance/cases/index.mjs";
import { run } from "../../../conformance/engines/run.mjs";
import { App, tsconfig } from "../../../conformance/support/app.mjs";
import { ejectInMemory } from "./in-memory.mjs";

const MODEL = {
  "model.d.ts": readFileSync(new URL("../../../conformance/cases/model.d.ts", import.meta.url), "utf8"),
};

// A form that the unplugin does not take is one that Oxc does not parse, or that only Babel's macros allow.
const files = cases
  .filter(each => !each.not?.includes("unplugin"))
  .flatMap((each, n) =>
    filesOf(each)
      .filter(([name], i) => i === 0 || (!each.error && /\.c?js$/.test(name)))
      .map(([name, text]) => ({ ...each, file: `${n}-${name}`, text })),
  );
const [typed, untyped] = [true, false].map(kind => files.filter(each => Boolean(each.typed) === kind));
const textsOf = (list, textOf = ({ text }) => text) => ({
  ...MODEL,
  ...Object.fromEntries(list.map(each => [each.file, textOf(each)])),
});

let outcomes;

beforeAll(async () => {
  outcomes = {
    ...(await ejectInMemory(textsOf(typed))),
    ...(await ejectInMemory(textsOf(untyped), { noCheck: true })),
  };
});

test.each(files.filter(({ error }) => !error))("$name: $file", async ({ file, value, keepsName, decorators }) => {
  const { text, reason, detail } = outcomes[file];
  expect(reason, detail).toBeUndefined();
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: decorators === "legacy" } };
  const loader = /\.tsx?$/.exec(file)?.[0].slice(1) ?? "jsx";
  const { code } = await transform(text, { loader, tsconfigRaw, jsxFactory: "element", target: "es2022" });
  expect(keepsName ? "" : code).not.toMatch(/pathof|nameof|accessorof|conditionof/);
  expect(run(code, { "./api": {} }).r, text).toStrictEqual(value);
});

test("the cases that type-check still do", ({ onTestFinished }) => {
  const app = new App({ "tsconfig.json": tsconfig(), ...textsOf(typed, ({ file }) => outcomes[file].text) });
  onTestFinished(() => app.remove());
  expect(app.typeErrors()).toEqual([]);
  expect(typed.flatMap(({ file }) => outcomes[file].leftovers).filter(({ reason }) => reason !== "unused")).toEqual([]);
});

test("a file that would fail the build is skipped, with each of the build's errors on its line", () => {
  const failing = files.filter(each => each.error);
  const found = failing.map(({ name, file }) => {
    const { reason, detail } = outcomes[file];
    return [
      name,
      reason,
      Array.from(detail.matchAll(/^line (\d+): .*\[(PO\d+)\]$/gm), ([, line, code]) => `${line} ${code}`),
    ];
  });
  expect(found).toEqual(
    failing.map(({ name, error, places }) => [name, "macro-error", places.map(({ line }, i) => `${line} ${error[i]}`)]),
  );
});
