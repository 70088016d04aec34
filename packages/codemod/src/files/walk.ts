import { existsSync, lstatSync, readdirSync } from "node:fs";
import type { Report } from "../report/report";
import { listedIn } from "./git";
import { isInstalled, pathIn, shownPath } from "./paths";

/** The files below a folder, less node_modules and what git ignores. Links are not followed: they may lead anywhere. */
export function filesBelow(folder: string, report: Report): string[] {
  return listedBelow(folder, report) ?? walk(folder, report);
}

function listedBelow(folder: string, report: Report): string[] | undefined {
  return listedIn(folder)?.flatMap(name => {
    const path = pathIn(folder, name);
    if (isInstalled(path)) return [];
    if (name.endsWith("/")) {
      report.note(`${shownPath(path)} is another work tree or repository, and was passed over. Name it to take it in.`);
      return [];
    }
    return readable(path, report, () => {
      const stats = lstatSync(path, { throwIfNoEntry: false });
      if (stats?.isDirectory() && isRepository(path)) return filesBelow(path, report);
      return stats?.isFile() ? [path] : [];
    });
  });
}

function walk(folder: string, report: Report): string[] {
  return readable(folder, report, () =>
    readdirSync(folder, { withFileTypes: true }).flatMap(entry => {
      const path = pathIn(folder, entry.name);
      if (entry.isFile()) return [path];
      // Without git to ask, a hidden folder is taken for a tool's output, such as .next.
      if (!entry.isDirectory() || entry.name === "node_modules" || entry.name.startsWith(".")) return [];
      return (isRepository(path) ? filesBelow : walk)(path, report);
    }),
  );
}

function isRepository(folder: string): boolean {
  return existsSync(pathIn(folder, ".git"));
}

function readable(path: string, report: Report, list: () => string[]): string[] {
  try {
    return list();
  } catch (error) {
    report.skip(path, "access", (error as Error).message);
    return [];
  }
}
