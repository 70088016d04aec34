// A file is known by its real, absolute path with forward slashes, which is also how TypeScript names it.
import { existsSync, realpathSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";

export function realPath(path: string): string {
  return realpathSync.native(path).replaceAll(sep, "/");
}

let current: string | undefined;

/** On Windows the process keeps the name that it was given, be that a junction or a drive made by `subst`. */
export function currentFolder(): string {
  return (current ??= realPath(process.cwd()));
}

/** A root, such as `C:/`, has its slash already. */
export function pathIn(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

export function shownPath(path: string, from: string = currentFolder()): string {
  return relative(from, path).replaceAll(sep, "/") || ".";
}

export function isInside(folder: string, path: string): boolean {
  return path !== folder && path.startsWith(pathIn(folder, ""));
}

export function isInstalled(path: string): boolean {
  return path.split("/").includes("node_modules");
}

/** The folder and those above it, nearest first. */
export function ancestry(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestry(parent)];
}

/** The nearest folder that is or holds each of these. */
export function commonFolder(folders: string[]): string {
  const above = ancestry(folders[0]);
  return above.find(each => folders.every(folder => folder === each || isInside(each, folder))) ?? folders[0];
}

/** The nearest folder, from this one up, that holds one of the names. */
export function folderWith(names: string[], from: string): string | undefined {
  return ancestry(from).find(folder => names.some(name => existsSync(join(folder, name))));
}
