// Prettier and oxfmt read `.prettierignore` in the folder that they are run in, and never beside a file.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { ancestry, isInside } from "../files/paths";

/** Those of the packages that hold the file, below `home`: a package's own scripts run in its folder. */
export function ignoreFilesOfPackages(path: string, home: string): string[] {
  return ancestry(dirname(path))
    .filter(folder => folder !== home && !isInside(folder, home) && existsSync(join(folder, "package.json")))
    .map(folder => join(folder, ".prettierignore"))
    .filter(file => existsSync(file));
}
