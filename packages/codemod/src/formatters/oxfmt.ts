import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { ignoreFilesOfPackages } from "./ignore-files";
import { runInMirror } from "./mirror";
import type { Tool } from "./tool";

export const oxfmt: Tool = {
  name: "oxfmt",
  packageName: "oxfmt",
  config: /^\.oxfmtrc\.jsonc?$|^oxfmt\.config\./,
  command: "oxfmt",
  format(setup, inputs) {
    const { folder } = setup;
    // Naming any such file turns off the two that it reads by default.
    const own = [".gitignore", ".prettierignore"].map(name => join(folder, name)).filter(file => existsSync(file));
    const ignoreFiles = new Set([...own, ...inputs.flatMap(({ path }) => ignoreFilesOfPackages(path, folder))]);
    const flags = [...ignoreFiles].map(file => `--ignore-path=${relative(folder, file)}`);
    return runInMirror(setup, ["--no-error-on-unmatched-pattern", ...flags], inputs);
  },
};
