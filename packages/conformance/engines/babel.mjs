import { createRequire } from "node:module";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { transformSync } from "@babel/core";
import { scratch } from "./scratch.mjs";

const require = createRequire(import.meta.url);
const typescript = [[require("@babel/preset-typescript"), { allowDeclareFields: true }]];
const jsx = [[require("@babel/preset-react"), { pragma: "element" }]];
const presets = { ts: typescript, tsx: [...jsx, ...typescript], jsx };

export function babelEngine(name, plugins, options = {}) {
  return {
    name,
    host: "babel",
    async compile(code, filename) {
      try {
        const result = transformSync(code, {
          filename: join(scratch, filename),
          configFile: false,
          babelrc: false,
          browserslistConfigFile: false,
          sourceType: filename.endsWith(".cjs") ? "script" : "module",
          plugins,
          presets: presets[filename.split(".").at(-1)] ?? [],
          ...options,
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

export const babelMacro = { ...babelEngine("Babel macro", [require("babel-plugin-macros")]), isMacro: true };
export const babelPlugin = babelEngine("Babel plugin", [require("pathof.macro/babel")]);
