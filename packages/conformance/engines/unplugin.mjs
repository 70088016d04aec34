import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { inScratchFolder } from "./scratch.mjs";

/** A build costs far more than a file in it, so the files that are asked for at once share one. */
export function esbuildEngine(name, plugins, options = {}) {
  const waiting = new Map();

  function compile(code, filename, { decorators } = {}) {
    const syntax = {
      tsconfigRaw: { compilerOptions: { experimentalDecorators: decorators === "legacy" } },
      supported: { decorators: !decorators, using: !/\busing /.test(code) },
    };
    const key = JSON.stringify(syntax);
    if (!waiting.has(key)) {
      const files = [];
      const built = Promise.resolve().then(() => {
        waiting.delete(key);
        return inScratchFolder(folder => buildAll(folder, files, { ...syntax, plugins, ...options }));
      });
      waiting.set(key, { files, built });
    }
    const { files, built } = waiting.get(key);
    const n = files.push({ code, filename }) - 1;
    return built.then(results => (results[n] instanceof Error ? Promise.reject(results[n]) : results[n]));
  }

  return { name, host: "esbuild", compile };
}

/** A build that fails gives no output, so the files without errors are built again. */
async function buildAll(folder, files, options) {
  const paths = files.map(({ code, filename }, n) => {
    const path = `${n}-${filename}`;
    writeFileSync(join(folder, path), code);
    return path;
  });
  const shared = { write: false, logLevel: "silent", jsxFactory: "element", charset: "utf8", outdir: "out" };
  const results = [];
  for (let left = paths; left.length > 0; left = paths.filter((_, n) => !results[n])) {
    try {
      const { outputFiles } = await build({ ...shared, absWorkingDir: folder, entryPoints: left, ...options });
      for (const { path, text } of outputFiles) results[numberOf(path)] = { code: text };
    } catch (error) {
      if (!error.errors?.every(({ location }) => location)) throw error;
      for (const n of new Set(error.errors.map(({ location }) => numberOf(location.file)))) {
        const own = error.errors.filter(({ location }) => numberOf(location.file) === n);
        const isOurs = own.every(({ text }) => text.startsWith("pathof: "));
        results[n] = isOurs ? { errors: own.map(errorFrom) } : new Error(own.map(({ text }) => text).join("\n"));
      }
    }
  }
  return results;
}

const numberOf = path => Number.parseInt(basename(path));

function errorFrom({ text, location: { line, column, lineText } }) {
  return { message: text, line, column: Buffer.from(lineText).subarray(0, column).toString().length };
}
