// The project's own packages. Not by `require.resolve`, which would also find this command's through NODE_PATH.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { folderWith, realPath } from "../files/paths";

export interface Manifest {
  version?: string;
  bin?: string | Record<string, string>;
  exports?: unknown;
  scripts?: { build?: string };
  packageManager?: string;
  dependencies?: object;
  devDependencies?: object;
}

export interface Installed {
  version: string;
  /** The one whose node_modules has it. */
  folder: string;
  load(): unknown;
  /** The script of its command. */
  command(): string;
}

export function installed(name: string, from: string): Installed | undefined {
  const folder = folderWith([`node_modules/${name}/package.json`], from);
  if (folder === undefined) return undefined;
  const home = realPath(join(folder, "node_modules", name));
  const { version = "", bin = {} } = manifestIn(home);
  return {
    version,
    folder,
    load: () => createRequire(join(folder, "package.json"))(name),
    command: () => join(home, typeof bin === "string" ? bin : Object.values(bin)[0]),
  };
}

export function packageFolderOf(path: string): string | undefined {
  return folderWith(["package.json"], dirname(path));
}

/** Empty if there is none, or if it is broken: that only makes the advice less exact. */
export function manifestIn(folder: string): Manifest {
  try {
    return { ...(JSON.parse(readFileSync(join(folder, "package.json"), "utf8").trim()) as Manifest) };
  } catch {
    return {};
  }
}

export function dependenciesOf(folder: string): string[] {
  const { dependencies, devDependencies } = manifestIn(folder);
  return Object.keys({ ...dependencies, ...devDependencies });
}
