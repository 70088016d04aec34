import { createRequire } from "node:module";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { transformSync } from "@babel/core";
import { scratch } from "./scratch.mjs";

const require = createRequire(import.meta.url);
const typescript = [[require("@babel/preset-typescript"), { allowDeclareFields: true }]];
const jsx = [[require("@babel/preset-react"), { pragma: "element" }]];
const presets = { ts: typescript, tsx: [...jsx, ...typescript], jsx };

const DECORATORS = { legacy: "legacy", standard: "2023-11", "2022-03": "2022-03" };

/** For the syntax that Node cannot run yet. */
const lowering = (code, decorators) => [
  ...(decorators ? [[require("@babel/plugin-proposal-decorators"), { version: DECORATORS[decorators] }]] : []),
  ...(/\busing /.test(code) ? [require("@babel/plugin-transform-explicit-resource-management")] : []),
];

export function babelEngine(name, plugins, options = {}) {
  return {
    name,
    host: "babel",
    async compile(code, filename, { decorators } = {}) {
      try {
        const result = transformSync(code, {
          filename: join(scratch, filename),
          configFile: false,
          babelrc: false,
          browserslistConfigFile: false,
          sourceType: filename.endsWith(".cjs") ? "script" : "module",
          plugins: [...plugins, ...lowering(code, decorators)],
          ...options,
          presets: [...(options.presets ?? []), ...(presets[filename.split(".").at(-1)] ?? [])],
        });
        return { code: result.code };
      } catch (error) {
        const errors = errorsInFrames(stripVTControlCharacters(error.message));
        if (errors.length === 0) throw error;
        return { errors };
      }
    },
  };
}

function errorsInFrames(text) {
  const frames = text.matchAll(/(pathof: .*)\n(?:.*\n)*?> +(\d+) \|.*\n +\| ([ \t]*)\^/g);
  return [...frames].map(([, message, line, indent]) => ({ message, line: Number(line), column: indent.length }));
}
