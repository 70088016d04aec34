import { createRequire } from "node:module";
import { resolve } from "node:path";

/** The project's own copy of a module: the one that the file can import, or else the working folder, or else we. */
export function installed<Module>(name: string, file: string): Module | undefined {
  for (const from of [resolve(file), resolve("package.json"), import.meta.url]) {
    const require = createRequire(from);
    try {
      require.resolve(name);
    } catch {
      continue;
    }
    return require(name) as Module;
  }
  return undefined;
}
