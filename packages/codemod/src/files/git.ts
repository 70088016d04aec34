import { spawnSync } from "node:child_process";
import { dirname } from "node:path";
import { folderWith, pathIn } from "./paths";

export type GitState = "committed" | "uncommitted" | "not-in-git";

/** Asks each repository once. A submodule is a repository of its own. */
export function gitStates(paths: string[]): Map<string, GitState> {
  const repositories = new Map<string | undefined, Map<string, GitState>>([[undefined, new Map()]]);
  return new Map(
    paths.map(path => {
      const root = folderWith([".git"], dirname(path));
      if (root !== undefined && !repositories.has(root)) repositories.set(root, statesIn(root));
      return [path, repositories.get(root)?.get(path) ?? "not-in-git"];
    }),
  );
}

function statesIn(root: string): Map<string, GitState> {
  const tracked = git(root, "ls-files", "-v");
  const changed = git(root, "status", "--porcelain", "--no-renames", "--untracked-files=no");
  const states = new Map<string, GitState>();
  if (!tracked || !changed) return states;
  // Any tag but H marks a file whose changes git has been told not to see, or one in a conflict.
  for (const line of tracked) states.set(pathIn(root, line.slice(2)), line[0] === "H" ? "committed" : "uncommitted");
  for (const line of changed) states.set(pathIn(root, line.slice(3)), "uncommitted");
  return states;
}

/**
 * What git tracks or would add below the folder, from there. A submodule is listed by its folder, and any other
 * repository by its folder and a slash. Undefined outside a repository, and in a folder that git ignores.
 */
export function listedIn(folder: string): string[] | undefined {
  if (spawnSync("git", ["check-ignore", "--quiet", "."], { cwd: folder }).status === 0) return undefined;
  const entries = git(folder, "ls-files", "--cached", "--others", "--exclude-standard");
  // A file in a conflict is listed for each side.
  return entries && [...new Set(entries)];
}

function git(cwd: string, ...args: string[]): string[] | undefined {
  const options = { cwd, encoding: "utf8", maxBuffer: Infinity } as const;
  const { status, stdout } = spawnSync("git", ["--no-optional-locks", ...args, "-z"], options);
  return status === 0 ? stdout.split("\0").filter(Boolean) : undefined;
}
