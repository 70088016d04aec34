import { dirname } from "node:path";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { commonFolder, currentFolder, folderWith, isInside, shownPath } from "../files/paths";

/** The folder that a diff of these files names them from. `git apply` takes no path that leads out of it. */
export function diffFolder(paths: string[]): string {
  if (paths.every(path => isInside(currentFolder(), path))) return currentFolder();
  const common = commonFolder(paths.map(dirname));
  return folderWith([".git"], common) ?? common;
}

export function diffOf(path: string, folder: string, before: string, after: string): string {
  const file = shownPath(path, folder);
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(`a/${file}`, `b/${file}`, before, after, undefined, undefined, options);
}
