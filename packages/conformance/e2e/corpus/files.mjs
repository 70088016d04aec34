// Real source files, taken from the installed dependencies each time. None is kept in the repository.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { extname, join } from "node:path";

const STORE = join(import.meta.dirname, "../../../../node_modules/.pnpm");
const LARGEST = 40_000;
const QUOTAS = [
  [/\.tsx?$/, 1400],
  [/\.[mc]?js$/, 800],
];
/** These come first. They are installed for what their sources are full of: decorators, namespaces and overloads. */
const RICH = /node_modules\/(?:sprotty|@lumino|rxjs)\b.*\.tsx?$/;

export const digest = text => createHash("sha1").update(text).digest();

function* walk(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) yield* walk(join(folder, entry.name));
    else if (entry.isFile()) yield join(folder, entry.name);
  }
}

/** The order is mixed across packages, but repeatable. */
export function realFiles() {
  // AssemblyScript's library only looks like TypeScript.
  const paths = [...walk(STORE)].filter(path => !/\.d\.ts$|assemblyscript/.test(path.slice(STORE.length)));
  const rank = path => (RICH.test(path) ? "a" : "b") + digest(path.slice(STORE.length)).toString("hex");
  return QUOTAS.flatMap(([kind, quota]) => {
    const ranked = paths.filter(path => kind.test(path)).map(path => `${rank(path)} ${path}`);
    const files = new Map();
    for (const entry of ranked.toSorted()) {
      const path = entry.slice(entry.indexOf(" ") + 1);
      if (statSync(path).size > LARGEST) continue;
      const code = readFileSync(path, "utf8");
      if (code.length >= 200)
        files.set(code, { path: path.slice(STORE.length + 1), extension: extname(path).slice(1), code });
      if (files.size === quota) break;
    }
    return [...files.values()];
  });
}
