// The README's commands for installing, so that the tests install as a user is told to.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkout } from "./commands.mjs";

const [, block] = /^## Install$.*?^```sh\n(.*?)^```/ms.exec(readFileSync(join(checkout, "README.md"), "utf8"));

/** Each line, as its words. */
export const installCommands = block
  .trim()
  .split("\n")
  .map(line => line.split(" "));

/** The field of package.json in which those commands list the packages. */
export const installedUnder = / --save-dev| -D/.test(block) ? "devDependencies" : "dependencies";
