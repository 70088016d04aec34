import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

// Inside the package, so that the files resolve its dependencies.
const SCRATCH = fileURLToPath(new URL(".scratch", import.meta.url));

const DEFAULTS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  lib: ["es2022"],
  module: "preserve",
  types: [],
};

/** Writes the files, given as name and text, into a new folder with a tsconfig.json. */
export function createProject(files, compilerOptions = {}) {
  mkdirSync(SCRATCH, { recursive: true });
  const root = mkdtempSync(join(SCRATCH, "project-"));
  const path = name => join(root, name);
  const tsconfig = { compilerOptions: { ...DEFAULTS, ...compilerOptions }, files: Object.keys(files) };
  for (const [name, text] of Object.entries({ ...files, "tsconfig.json": JSON.stringify(tsconfig) })) {
    writeFileSync(path(name), text);
  }
  return { root, path, tsconfig: path("tsconfig.json"), remove: () => rmSync(root, { recursive: true }) };
}
