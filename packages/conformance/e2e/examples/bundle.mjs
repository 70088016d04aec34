// Reads what a build wrote.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { repository } from "./example.mjs";

const TRACES = /pathof|PO900|babel-plugin-macros|MacroError|@babel\/(?:core|parser|traverse|types)|BABEL_[A-Z]/g;

export function scriptsIn(...segments) {
  const folder = join(...segments);
  const files = readdirSync(folder, { recursive: true }).filter(file => file.endsWith(".js"));
  if (files.length === 0) throw new Error(`there are no scripts in ${folder}`);
  return files.map(file => readFileSync(join(folder, file), "utf8")).join("\n");
}

/** What gives away the macro, its run-time guard or Babel. */
export function tracesIn(code, clone = repository) {
  const withoutOwnPaths = code
    // webpack writes out absolute paths, also inside loaders' queries, and a clone is likely to be called "pathof".
    .replaceAll(`${clone}/`, "/")
    .replaceAll(encodeURIComponent(`${clone}/`), "/")
    // Next.js writes out paths to its own modules, and pnpm names their folder after every peer that Next.js could use.
    .replaceAll(/\.pnpm\/next@[^/]+/g, "");
  return [...new Set(withoutOwnPaths.match(TRACES))];
}

/** The paths that are not strings or templates in the code. `*` stands for a dynamic key, whatever it was minified to. */
export function missingPaths(code, paths) {
  return paths.filter(path => {
    const pieces = path.split("*").map(piece => piece.replaceAll(/[.[\]]/g, "\\$&"));
    return !new RegExp(`["'\`]${pieces.join(".{1,120}?")}["'\`]`).test(code);
  });
}
