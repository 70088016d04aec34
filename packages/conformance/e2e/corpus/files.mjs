// Real source files, taken from the installed dependencies each time. None is kept in the repository.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { extname, join } from "node:path";

const STORE = join(import.meta.dirname, "../../../../node_modules/.pnpm");
const LARGEST = 40_000;

export const digest = text => createHash("sha1").update(text).digest();

function* walk(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) yield* walk(join(folder, entry.name));
    else if (entry.isFile()) yield join(folder, entry.name);
  }
}

/** TypeScript first, as it is the scarcer, then JavaScript. The order is mixed across packages, but repeatable. */
export function* realFiles() {
  const rank = path => (/\.tsx?$/.test(path) ? "a" : "b") + digest(path.slice(STORE.length)).toString("hex");
  const paths = [...walk(STORE)].filter(path => /(?<!\.d)\.(?:tsx?|[mc]?js)$/.test(path));
  const seen = new Set();
  for (const [, path] of paths.map(each => [rank(each), each]).toSorted()) {
    if (statSync(path).size > LARGEST) continue;
    const code = readFileSync(path, "utf8");
    if (code.length < 200 || seen.has(code)) continue;
    seen.add(code);
    yield { path: path.slice(STORE.length + 1), extension: extname(path).slice(1), code };
  }
}
