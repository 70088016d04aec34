// Which files the command is about, and which project each belongs to.
import { existsSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { folderWith, isInside, isInstalled, realPath, shownPath } from "../files/paths";
import { filesBelow } from "../files/walk";
import { UsageError } from "../usage-error";
import type { Checker, Report } from "../report/report";
import { typeScriptFor } from "./compiler";
import { type Project, readProjects } from "./project";

const CONFIGS = ["tsconfig.json", "jsconfig.json"];
const SOURCE = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro|mdx)$/;

export interface Workspace {
  /** The source files under the paths. */
  files: Set<string>;
  /** Those of them that the command line names one by one. */
  named: string[];
  /** In the order in which they may claim a file: the nearest first, and a reference before its referrer. */
  projects: Project[];
}

export function findWorkspace(givenPaths: string[], givenProject: string | undefined, report: Report): Workspace {
  const read = new Map<string, Project>();
  const seen = new Set<string>();
  if (givenProject !== undefined) readProjects(configAt(givenProject), read, seen);

  const wholeProjects = givenPaths.length === 0 ? [...read.values()] : [];
  const paths = givenPaths.length > 0 ? givenPaths.map(checkedPath) : defaultPaths(wholeProjects);
  const named = paths.filter(path => !statSync(path).isDirectory());
  const files = [
    ...paths.flatMap(path => (named.includes(path) ? [path] : filesBelow(path, report))),
    // A tsconfig may include files from outside its folder.
    ...wholeProjects.flatMap(({ folder, roots }) => roots.filter(root => !isInside(folder, root) && existsSync(root))),
  ];

  if (givenProject === undefined) {
    const below = files.filter(file => CONFIGS.includes(basename(file))).map(dirname);
    const around = [...new Set(paths.map(path => folderWith(CONFIGS, path)))].filter(folder => folder !== undefined);
    for (const folder of [...below, ...around].toSorted((a, b) => b.length - a.length)) {
      try {
        readProjects(configAt(folder), read, seen);
      } catch (error) {
        // One broken config somewhere below, as among test fixtures, does not stop the rest.
        if (!(error instanceof UsageError) || around.includes(folder)) throw error;
        report.skip(folder, "tsconfig", error.message);
      }
    }
  }
  return { files: new Set(files.filter(file => SOURCE.test(file))), named, projects: [...read.values()] };
}

function defaultPaths(projects: Project[]): string[] {
  const folders = projects.length > 0 ? [...new Set(projects.map(({ folder }) => folder))] : [checkedPath(".")];
  return folders.filter(folder => !folders.some(other => isInside(other, folder)));
}

function checkedPath(given: string): string {
  if (!existsSync(given)) throw new UsageError(`There is no file or folder ${given}.`);
  const path = realPath(given);
  if (isInstalled(path)) throw new UsageError(`${given} is in node_modules, where this command never writes.`);
  return path;
}

function configAt(path: string): string {
  const candidates = [...CONFIGS.map(name => join(path, name)), path];
  const config = candidates.find(candidate => existsSync(candidate) && statSync(candidate).isFile());
  if (config !== undefined) return realPath(config);
  throw new UsageError(
    `There is no tsconfig at ${shownPath(path)}. Give --project a tsconfig, or a folder that has one.`,
  );
}

/**
 * The projects in turn, each with the files that it may have: those that it lists, and those in its folder that no
 * project lists, which it may import. The caller deletes from `files` what it has dealt with.
 */
export function* filesByProject(projects: Project[], files: Set<string>): Generator<[Project, string[]]> {
  const listed = new Set(projects.flatMap(({ roots }) => roots));
  // A config that extends the app's, as for browser tests, inherits its `include` and so lists the app's files too.
  const atHome = new Set(projects.flatMap(({ folder, roots }) => roots.filter(root => isInside(folder, root))));
  for (const project of projects) {
    const { folder, roots, options } = project;
    const importable = options.allowJs ? /\.[cm]?[jt]sx?$/ : /\.[cm]?tsx?$/;
    const unlisted = [...files].filter(file => !listed.has(file) && isInside(folder, file) && importable.test(file));
    const own = roots.filter(root => files.has(root) && (isInside(folder, root) || !atHome.has(root)));
    const candidates = [...own, ...unlisted];
    if (roots.length > 0 && candidates.length > 0) yield [project, candidates];
  }
}

/** The TypeScripts that these files answer to, each once. */
export function checkersOf(paths: string[], { projects }: Workspace): Checker[] {
  const unclaimed = new Set(paths);
  const folders: string[] = [];
  for (const [{ folder }, files] of filesByProject(projects, unclaimed)) {
    folders.push(folder);
    for (const file of files) unclaimed.delete(file);
  }
  folders.push(...[...unclaimed].map(path => dirname(path)));
  const checkers = [...new Set(folders)].map(folder => typeScriptFor(folder).checker);
  return [...new Map(checkers.map(checker => [JSON.stringify(checker), checker])).values()];
}
