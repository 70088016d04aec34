import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import pathof from "unplugin-pathof/esbuild";
import { inScratchFolder } from "./scratch.mjs";

export function esbuildEngine(name, plugins, options = {}) {
  return {
    name,
    host: "esbuild",
    compile: (code, filename) =>
      inScratchFolder(async folder => {
        const file = join(folder, filename);
        writeFileSync(file, code);
        try {
          const shared = {
            write: false,
            logLevel: "silent",
            jsxFactory: "element",
            tsconfigRaw: "{}",
            charset: "utf8",
          };
          const { outputFiles } = await build({
            ...shared,
            entryPoints: [file],
            outfile: join(folder, "out.js"),
            plugins,
            ...options,
          });
          return { code: outputFiles[0].text };
        } catch (error) {
          if (!error.errors?.every(({ text }) => text.startsWith("pathof: "))) throw error;
          return { errors: error.errors.map(errorFrom) };
        }
      }),
  };
}

function errorFrom({ text, location: { line, column, lineText } }) {
  return { message: text, line, column: Buffer.from(lineText).subarray(0, column).toString().length };
}

export const unplugin = esbuildEngine("unplugin", [pathof()]);
