// What only one kind of host can show.
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { withImport } from "../cases/case.mjs";
import { cases } from "../cases/index.mjs";
import { babelEngine } from "../engines/babel.mjs";
import { engines, run, unplugin } from "../engines/index.mjs";
import { swcEngine } from "../engines/swc.mjs";
import { expectValue } from "./expectations.mjs";

const require = createRequire(import.meta.url);

describe("the passes that follow", () => {
  const es5 = { presets: [[require("@babel/preset-env"), { targets: "ie 11" }]] };
  const followed = [
    babelEngine("the Babel plugin and preset-env", [require("pathof.macro/babel")], es5),
    babelEngine("the Babel macro and preset-env", [require("babel-plugin-macros")], es5),
    swcEngine("@swc/core", { jsc: { target: "es5" } }),
    {
      ...swcEngine("@swc/core", { minify: true, jsc: { minify: { compress: true, mangle: true } } }),
      name: "SWC's minifier",
    },
  ];
  // A case with a run-time key is where generated code and the user's own are mixed.
  const dynamic = cases.filter(
    each =>
      !each.error && !each.literal && !each.typescript && !each.only && !each.macroIsBlind && !each.code.includes("*"),
  );

  test.each(followed)("keep every value after $name", async engine => {
    for (const each of dynamic)
      expectValue(
        await engine.compile(each.code.replaceAll("<Shop>", ""), "case.js"),
        { ...each, keepsName: true },
        each.name,
      );
    expect(dynamic.length).toBeGreaterThan(80);
  });

  test.each(followed)("rename a loop's variable inside a key, after $name", async engine => {
    const loop =
      "const all = []; for (let i = 0; i < 4; i++) { i++; const p = pathof(s => s.a[i]); all.push(() => p + i) } export const r = all.map(f => f())";
    expect(run((await engine.compile(withImport(loop), "case.js")).code).r).toEqual(["a.11", "a.33"]);
  });
});

test.each(engines.filter(({ host }) => host !== "esbuild"))(
  "$name keeps the comment above the import",
  async engine => {
    const { code } = await engine.compile(
      '"use client";\n// Licence\nimport { pathof } from "pathof.macro";\nclass A {}\npathof(s => s.a)',
      "case.js",
    );
    expect(code).toMatch(/"use client";\s*\/\/ Licence\s*class A/);
  },
);

test.each(engines.filter(({ host }) => host === "babel"))(
  "$name shows the first twenty errors of a file",
  async engine => {
    expect((await engine.compile(withImport("pathof(s => s);\n".repeat(25)), "case.js")).errors).toHaveLength(20);
  },
);

test.each(engines.filter(({ host }) => host === "swc"))(
  "$name gives the way round an enum member that it cannot name",
  async engine => {
    const { errors } = await engine.compile(withImport("enum E { A } nameof(() => <any>E.A)"), "case.ts");
    expect(errors[0].message).toMatch(/nameof<typeof Color>\(c => c\.Red\).*\[PO604\]$/);
  },
);

test("the unplugin refuses a file that it cannot parse, and does not read one that never names the macro", async () => {
  expect((await unplugin.compile(withImport("pathof(s => s.a"), "case.js")).errors[0].message).toContain("[PO902]");
  await expect(unplugin.compile("pathof(s => s.a", "case.js")).rejects.toThrow('Expected ")"');
});
