import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { inScratchFolder } from "./scratch.mjs";

export function esbuildEngine(name, plugins, options = {}) {
  return {
    name,
    host: "esbuild",
    compile: (code, filename, { decorators } = {}) =>
      inScratchFolder(async folder => {
        const file = join(folder, filename);
        writeFileSync(file, code);
        try {
          const shared = {
            write: false,
            logLevel: "silent",
            jsxFactory: "element",
            tsconfigRaw: { compilerOptions: { experimentalDecorators: decorators === "legacy" } },
            supported: { decorators: !decorators, using: !/\busing /.test(code) },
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
