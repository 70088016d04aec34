// What lies around a removed import or binding: comments, and imports that only a dropped part uses.
import { createRequire } from "node:module";
import { parseSync, transformSync } from "@babel/core";
import { describe, expect, test } from "vitest";
import loader from "unplugin-pathof/loader";
import { engines, pluginFirstEngines, run } from "../engines/index.mjs";
import { swcEngine } from "../engines/swc.mjs";

const require = createRequire(import.meta.url);
const IMPORT = 'import { pathof, nameof } from "pathof.macro";';

// esbuild drops comments, so the unplugin is seen through its loader.
const textEngine = {
  name: "the loader",
  compile: (source, resourcePath) =>
    new Promise(resolve => loader.call({ resourcePath, callback: (_, code) => resolve({ code }) }, source)),
};
const keepingComments = [...engines.filter(({ host }) => host !== "esbuild"), textEngine];
const programOf = code => parseSync(code, { configFile: false }).program;

describe.each(keepingComments)("$name", engine => {
  const compile = async source => (await engine.compile(source, "case.js")).code;

  test("keeps the comment above the import", async () => {
    const code = await compile(`"use client";\n// Licence\n${IMPORT}\nclass A {}\npathof(s => s.a)`);
    expect(code).toMatch(/"use client";\s*\/\/ Licence\s*class A/);
  });

  test.each([
    ["after the import", `${IMPORT} /*! Licence */\nexport const r = pathof(s => s.a)`],
    ...[
      "function f() {}",
      "class A {}",
      "export default class {}",
      "if (a) {}",
      'import "./api"',
      "const at = pathof(); f()",
    ].map(next => [`between the import and ${next}`, `${IMPORT} // Licence\n${next}`]),
    ["after the last statement", `export const r = pathof(s => s.a);\n${IMPORT} /*! Licence */`],
    ["above the last statement", `export const r = pathof(s => s.a);\n/*! Licence */\n${IMPORT}`],
    ["between two removals", `${IMPORT}\n/*! Licence */\nconst at = pathof();\nexport const r = at(s => s.a)`],
  ])("keeps a comment %s, once", async (_, source) => {
    expect((await compile(source)).match(/Licence/g)).toHaveLength(1);
  });

  test.each([
    ["an import", `${IMPORT}\n"use client";\npathof(s => s.a)`],
    ["an import and a binding", `${IMPORT}\nconst at = pathof();\n"use client";\nat(s => s.a)`],
  ])("makes no directive of a string below %s", async (_, source) => {
    expect(programOf(await compile(source)).directives).toEqual([]);
  });

  test.each([
    ["a binding", `${IMPORT}\n/* istanbul ignore next */\nconst at = pathof();`],
    ["a require", '/* istanbul ignore next */\nconst { pathof } = require("pathof.macro");\nconst at = pathof();'],
  ])("does not hand the hint above %s to the next function", async (_, head) => {
    const code = await compile(`${head}\nfunction counted() { return at(s => s.a) }`);
    let coverage;
    const istanbul = [require("babel-plugin-istanbul"), { onCover: (_file, found) => (coverage = found) }];
    transformSync(code, { filename: "counted.js", configFile: false, plugins: [istanbul] });
    expect(Object.values(coverage.fnMap).map(({ name }) => name)).toEqual(["counted"]);
  });
});

test.each(pluginFirstEngines)("$name makes no directive of a string once types are stripped", async engine => {
  const { code } = await engine.compile(`${IMPORT}\n"use client";\npathof(s => s.a)`, "case.ts");
  expect(programOf(code).directives).toEqual([]);
});

test("SWC keeps a licence above the import through CommonJS and the minifier", async () => {
  const options = { minify: true, module: { type: "commonjs" }, jsc: { minify: { format: { comments: "some" } } } };
  const { code } = await swcEngine("@swc/core", options).compile(
    `/*! Licence */\n${IMPORT}\nlog(pathof(s => s.a))`,
    "case.js",
  );
  expect(code).toContain("/*! Licence */");
});

describe.each([...engines, ...pluginFirstEngines])("in TypeScript, $name", engine => {
  const stays = engine.id !== "unplugin" && !pluginFirstEngines.includes(engine);

  test.each(["", "pathof(s => s[Date.now()]);"])(
    `${stays ? "keeps" : "drops"} an import that only a witness or a closure uses, beside "%s"`,
    async other => {
      const { code } = await engine.compile(
        `${IMPORT} import { form } from "./form"; import { api } from "./api"; import { Shop } from "./shop";
        export const r = [pathof<Shop>(form, s => s.a), nameof(() => api)]; ${other}`,
        "case.ts",
      );
      const loaded = [];
      const modules = new Proxy({}, { has: () => true, get: (_, name) => loaded.push(name) });
      expect(run(code, modules).r).toEqual(["a", "api"]);
      expect(loaded).toEqual(stays ? ["./form", "./api"] : []);
    },
  );
});
