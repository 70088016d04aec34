// Reads what a build wrote.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const TRACES = /pathof|PO900|babel-plugin-macros|MacroError|@babel\/(?:core|parser|traverse|types)|BABEL_[A-Z]/g;

export function scriptsIn(...segments) {
  const folder = join(...segments);
  const files = readdirSync(folder, { recursive: true }).filter(file => file.endsWith(".js"));
  if (files.length === 0) throw new Error(`there are no scripts in ${folder}`);
  return files.map(file => readFileSync(join(folder, file), "utf8")).join("\n");
}

/** What gives away the macro, its run-time guard or Babel. */
export function tracesIn(code) {
  // Next.js writes out paths to its own modules, and pnpm names their folder after every peer that Next.js could use.
  return [...new Set(code.replaceAll(/\.pnpm\/next@[^/]+/g, "").match(TRACES))];
}

/** The paths that are not strings or templates in the code. `*` stands for a dynamic key, whatever it was minified to. */
export function missingPaths(code, paths) {
  return paths.filter(path => {
    const pieces = path.split("*").map(piece => piece.replaceAll(/[.[\]]/g, "\\$&"));
    return !new RegExp(`["'\`]${pieces.join(".{1,120}?")}["'\`]`).test(code);
  });
}
