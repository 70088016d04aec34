import { readdirSync } from "node:fs";
import { ignoredIn } from "./git";

/** The files below a folder, less node_modules and what git ignores. Links are not followed: they may lead anywhere. */
export function filesBelow(root: string, onUnreadable: (folder: string, error: Error) => void): string[] {
  const ignored = ignoredIn(root);
  const files: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const { name } = entry;
        const path = `${folder}/${name}`;
        if (ignored?.has(path) || name === "node_modules" || name === ".git") continue;
        if (entry.isFile()) files.push(path);
        // Without git to ask, a hidden folder is taken for a tool's output, such as .next.
        else if (entry.isDirectory() && (ignored || !name.startsWith("."))) folders.push(path);
      }
    } catch (error) {
      onUnreadable(folder, error as Error);
    }
  }
  return files;
}
