import { createRequire } from "node:module";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import stringWidth from "string-width";
import { scratch } from "./scratch.mjs";

const require = createRequire(import.meta.url);

export const wasmPath = require.resolve("swc-plugin-pathof");

export function swcEngine(host, { runPluginFirst = false, plugins = [[wasmPath, {}]], jsc, ...options } = {}) {
  const swc = require(host);
  const DECORATORS = {
    legacy: { legacyDecorator: true },
    standard: { decoratorVersion: host === "swc-oldest" ? "2022-03" : "2023-11" },
    "2022-03": { decoratorVersion: "2022-03" },
    "2021-12": { decoratorVersion: "2021-12" },
  };
  return {
    name: `SWC ${swc.version}${runPluginFirst ? ", plugin first" : ""}`,
    id: "swc",
    host: "swc",
    async compile(code, filename, { decorators } = {}) {
      const extension = filename.split(".").at(-1);
      try {
        return swc.transformSync(code, {
          filename,
          swcrc: false,
          isModule: extension === "cjs" ? "unknown" : true,
          jsc: {
            target: "esnext",
            parser: extension.startsWith("ts")
              ? { syntax: "typescript", tsx: extension === "tsx", decorators: Boolean(decorators) }
              : {
                  syntax: "ecmascript",
                  jsx: extension === "jsx",
                  decorators: Boolean(decorators),
                  explicitResourceManagement: true,
                },
            transform: { react: { pragma: "element" }, ...DECORATORS[decorators] },
            experimental: { plugins, runPluginFirst, cacheRoot: join(scratch, `swc-${swc.version}-${process.pid}`) },
            ...jsc,
          },
          ...options,
        });
      } catch (error) {
        const errors = errorsInFrames(stripVTControlCharacters(error.message));
        if (errors.length === 0) throw error;
        return { errors };
      }
    },
  };
}

/** A frame underlines a span on one line, and draws an arrow in the margin to the start of a longer one. */
function errorsInFrames(text) {
  return text
    .split(/^(?:Error:)? +[x×] (?=pathof: )/m)
    .slice(1)
    .map(report => {
      const message = report.split("\n")[0];
      const underline = /^ *(\d+) [|│] ([^\n]*)\n +[:·] ( *)[\^─]/m.exec(report);
      if (underline)
        return { message, line: Number(underline[1]), column: columnAt(underline[2], underline[3].length) };
      return { message, line: Number(/^ *(\d+) [|│] (?:,->|╭─▶)/m.exec(report)?.[1]), column: undefined };
    });
}

/** SWC places its underline by the width of the text on a terminal. */
function columnAt(lineText, width) {
  let column = 0;
  for (const character of lineText) {
    if (stringWidth(lineText.slice(0, column)) >= width && stringWidth(character) > 0) break;
    column += character.length;
  }
  return column;
}
