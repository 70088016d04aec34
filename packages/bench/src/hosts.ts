import assert from "node:assert";
import { createRequire } from "node:module";
import { resolve } from "node:path";

const require = createRequire(import.meta.url);

export type Compile = (code: string) => string;

export const wasm = {
  pathof: require.resolve("swc-plugin-pathof"),
  identity: resolve("dist/identity.wasm"),
  lingui: require.resolve("@lingui/swc-plugin"),
};

export function swcWith(plugin: string, cacheRoot = resolve(".scratch/swc")): Compile {
  const swc: typeof import("@swc/core") = require("@swc/core");
  const options: import("@swc/core").Options = {
    filename: "form.tsx",
    swcrc: false,
    jsc: {
      target: "es2022",
      parser: { syntax: "typescript", tsx: true },
      transform: { react: { runtime: "automatic" } },
      experimental: { plugins: [[plugin, {}]], cacheRoot },
    },
  };
  return code => swc.transformSync(code, options).code;
}

export function babelWith(...names: string[]): Compile {
  const babel: typeof import("@babel/core") = require("@babel/core");
  const options = {
    filename: resolve("form.tsx"),
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    presets: [require("@babel/preset-typescript")],
    plugins: names.map(name => require(name)),
  };
  return code => babel.transformSync(code, options)?.code ?? "";
}

export function loader(): Compile {
  const load: (source: string) => void = require("unplugin-pathof/loader");
  return code => {
    let output = "";
    load.call({ resourcePath: "form.tsx", callback: (_: unknown, result = "") => (output = result) }, code);
    return output;
  };
}

/** The unplugin's own copy of its parser. */
export function oxcParser(): Compile {
  const { parseSync } = createRequire(require.resolve("unplugin-pathof/loader"))("oxc-parser");
  return code => parseSync("form.tsx", code).program.type;
}

/** A contender that does not do the work would win every race. */
export function checked(compile: Compile, code: string): () => string {
  const output = compile(code);
  assert(output.includes('"customer.address.line0"') && !output.includes(".macro"), "the paths were not compiled");
  return () => compile(code);
}
