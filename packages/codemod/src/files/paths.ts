// A file is known by its real, absolute path with forward slashes, which is also how TypeScript names it.
import { existsSync, realpathSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";

export function realPath(path: string): string {
  return realpathSync.native(path).replaceAll(sep, "/");
}

export function shownPath(path: string): string {
  return relative(process.cwd(), path).replaceAll(sep, "/") || ".";
}

export function isInside(folder: string, path: string): boolean {
  return path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
}

export function isInstalled(path: string): boolean {
  return path.split("/").includes("node_modules");
}

/** The folder and those above it, nearest first. */
export function ancestry(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestry(parent)];
}

/** The nearest folder, from this one up, that holds one of the names. */
export function folderWith(names: string[], from: string): string | undefined {
  return ancestry(from).find(folder => names.some(name => existsSync(join(folder, name))));
}
