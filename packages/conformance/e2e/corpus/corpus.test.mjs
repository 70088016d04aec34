import { createRequire } from "node:module";
import pathof from "unplugin-pathof/esbuild";
import { beforeAll, expect, test } from "vitest";
import { babelEngine } from "../../engines/babel.mjs";
import { swcEngine } from "../../engines/swc.mjs";
import { esbuildEngine } from "../../engines/unplugin.mjs";
import { realFiles } from "./files.mjs";
import { plant } from "./plant.mjs";

const require = createRequire(import.meta.url);
const files = [];

beforeAll(() => {
  for (const file of realFiles()) {
    const planted = plant(file);
    if (planted) files.push({ path: file.path, ...planted });
  }
});

// Each host without a plugin, then with ours. Comments are left out: a host places them by what is nearby.
function swc(host, runPluginFirst) {
  const minify = { compress: false, mangle: false, format: { comments: false } };
  const options = { runPluginFirst, isModule: "unknown", minify: true, jsc: { minify } };
  return [swcEngine(host, { ...options, plugins: [] }), swcEngine(host, options)];
}
const babel = plugins =>
  babelEngine(
    `Babel ${plugins}`,
    plugins.map(name => require(name)),
    { comments: false, compact: true },
  );
const esbuild = plugins => esbuildEngine("esbuild", plugins, { minifyWhitespace: true, legalComments: "none" });

const hosts = [
  swc("swc-oldest", false),
  swc("@swc/core", false),
  swc("swc-oldest", true),
  swc("@swc/core", true),
  [babel([]), babel(["pathof.macro/babel"]), babel(["babel-plugin-macros"])],
  [esbuild([]), esbuild([pathof()])],
];

// SWC marks a module as one when stripping types leaves it no import. It does so before the macro's import is removed.
const withoutMarker = code => code.replace(/export\{\};$/, "");
// An engine leaves an empty statement or block for a removed one where that keeps the lines around it apart.
const withoutEmpties = code => code.replace(/(?<=^|[;{}\n])(?:;|\{\})+/g, "").replaceAll(";}", "}");
const comparable = code => withoutEmpties(withoutMarker(code));

test("the files are of every kind, and most use the macro's name for something else too", () => {
  const count = name => files.filter(({ filename }) => filename === name).length;
  for (const name of ["case.ts", "case.js", "case.cjs"]) expect(count(name)).toBeGreaterThan(200);
  expect(count("case.tsx")).toBeGreaterThan(20);
  expect(files.filter(({ isShadowed }) => isShadowed).length).toBeGreaterThan(files.length / 2);
});

test("selectors are bound at every depth, and called in decorators too", () => {
  const depths = files.flatMap(file => file.depths);
  for (const depth of [0, 1, 2, 3]) expect(depths.filter(each => each === depth).length).toBeGreaterThan(30);
  expect(files.filter(({ isInDecorator }) => isInDecorator).length).toBeGreaterThan(30);
});

test.each(hosts.map(([host, ...engines]) => [host.name.trim(), host, engines]))(
  "in %s, nothing changes but the calls",
  async (_, host, engines) => {
    const different = [];
    let compared = 0;
    for (const { path, filename, withCall, withResult, options } of files) {
      // A file that the host rejects on its own says nothing about us.
      const expected = await host.compile(withResult, filename, options).catch(() => undefined);
      if (!expected) continue;
      compared++;
      for (const engine of engines) {
        const { code, errors } = await engine.compile(withCall, filename, options);
        if (!errors && comparable(code) === comparable(expected.code)) continue;
        different.push(
          `${engine.name}, ${path}: ${errors?.[0].message ?? firstDifference(comparable(code), comparable(expected.code))}`,
        );
      }
    }
    expect(different).toEqual([]);
    expect(compared).toBeGreaterThanOrEqual(2000);
  },
);

function firstDifference(found, expected) {
  let at = 0;
  while (found[at] === expected[at]) at++;
  const around = text => JSON.stringify(text.slice(Math.max(0, at - 30), at + 30));
  return `${around(found)} instead of ${around(expected)}`;
}
