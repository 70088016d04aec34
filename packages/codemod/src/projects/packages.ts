// The project's own packages. Not by `require.resolve`, which would also find this command's through NODE_PATH.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { folderWith, realPath } from "../files/paths";

export interface Installed {
  version: string;
  load(): unknown;
}

export function installed(name: string, from: string): Installed | undefined {
  const manifest = `node_modules/${name}/package.json`;
  const folder = folderWith([manifest], from);
  if (folder === undefined) return undefined;
  const path = realPath(join(folder, manifest));
  return {
    version: (JSON.parse(readFileSync(path, "utf8")) as Installed).version,
    load: () => createRequire(join(folder, "package.json"))(name),
  };
}
