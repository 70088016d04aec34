// JSX is left as it is, so that the only change in sight is ours.
import { createRequire } from "node:module";
import { join } from "node:path";
import * as babel from "@babel/core";
import * as swc from "@swc/core";

const require = createRequire(import.meta.url);

export function withBabel(source: string, filename: string): string {
  const result = babel.transformSync(source, {
    filename,
    configFile: false,
    plugins: [require("babel-plugin-macros")],
    presets: [require("@babel/preset-typescript")],
  });
  return result!.code!;
}

export function withSwc(source: string, filename: string): string {
  return swc.transformSync(source, {
    filename,
    swcrc: false,
    jsc: {
      target: "esnext",
      parser: { syntax: "typescript", tsx: true },
      transform: { react: { runtime: "preserve" } },
      experimental: {
        plugins: [[require.resolve("swc-plugin-pathof"), {}]],
        cacheRoot: join(import.meta.dirname, "../.swc"),
      },
    },
  }).code;
}
