import { existsSync } from "node:fs";
import { join } from "node:path";
import { ancestry } from "../files/paths";
import { manifestIn } from "./packages";

export interface PackageManager {
  /**
   * Adds the packages that follow it to the `dependencies` of the current folder. As a development dependency, the macro
   * would fail `import/no-extraneous-dependencies`, and the transform would be missing when `next start` loads its config.
   */
  add: string;
  /** Runs an installed package's command. */
  run: string;
}

const NPM = { name: "npm", marks: ["package-lock.json"], add: "npm install", run: "npx" };
const MANAGERS = [
  { name: "pnpm", marks: ["pnpm-lock.yaml", "pnpm-workspace.yaml"], add: "pnpm add", run: "pnpm exec" },
  { name: "yarn", marks: ["yarn.lock"], add: "yarn add", run: "yarn" },
  { name: "bun", marks: ["bun.lock", "bun.lockb"], add: "bun add", run: "bunx" },
  NPM,
];

export function packageManagerOf(folder: string): PackageManager {
  for (const each of ancestry(folder)) {
    const named = String(manifestIn(each).packageManager).split("@")[0];
    const manager =
      MANAGERS.find(({ name }) => name === named) ??
      MANAGERS.find(({ marks }) => marks.some(mark => existsSync(join(each, mark))));
    if (!manager) continue;
    // At a workspace's root, pnpm adds nothing without being told that this is meant.
    const isRoot = manager.name === "pnpm" && existsSync(join(folder, "pnpm-workspace.yaml"));
    return isRoot ? { ...manager, add: `${manager.add} --workspace-root` } : manager;
  }
  return NPM;
}
