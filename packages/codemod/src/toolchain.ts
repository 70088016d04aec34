// Whether anything will compile the selectors that convert has written.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { routes } from "@pathof/core";
import { version } from "../package.json";
import { ancestry, shownPath } from "./files/paths";
import { packageManagerOf } from "./projects/package-manager";
import { dependenciesOf, installed, manifestIn, packageFolderOf } from "./projects/packages";
import type { Install, Report } from "./report/report";

/** The packages that give each route away. An app is built by the first that it has. */
const BUILDERS: Record<string, string[]> = {
  next: ["next"],
  vite: ["vite"],
  parcel: ["parcel"],
  bundler: ["webpack", "@rspack/core", "rollup", "rolldown", "esbuild"],
  babel: ["@babel/core", "expo", "react-native"],
  swc: ["@swc/core"],
  bun: ["@types/bun"],
  node: ["tsx"],
};

const CONFIG = /\.config\.|^\.(?:babel|swc)rc|^bunfig\.toml$|^package\.json$/;
/** Not the bare name of a package among the dependencies: installing it compiles nothing. */
const TRANSFORM = /unplugin-pathof\/|pathof\.macro\/babel|(?:swc-plugin-pathof|["'](?:babel-plugin-)?macros)["'](?!:)/;

/** Names the routes for the packages of these files that have no transform yet: all, if the toolchain is unknown. */
export function adviseTransforms(files: string[], report: Report): void {
  const ids = new Set<string>();
  const missing = new Set<string>();
  const commands = new Map<string, Install>();
  for (const home of new Set(files.map(homeOf))) {
    const folders = ancestry(home).filter(folder => existsSync(join(folder, "package.json")));
    if (folders.some(hasTransform)) continue;
    const builder = folders.find(folder => routesOf(folder).length > 0);
    const needed = routes().filter(({ id }) => builder === undefined || routesOf(builder).includes(id));
    const names = [...new Set(needed.map(({ install }) => install))].filter(
      name => name && !installed(name, builder ?? home),
    );
    for (const { id } of needed) ids.add(id);
    for (const name of names) missing.add(name);
    if (builder && names.length > 0) commands.set(builder, installIn(builder, names));
  }
  report.install = [...commands.values()];
  report.setup = routes()
    .filter(({ id }) => ids.has(id))
    .map(route => (missing.has(route.install) ? route : { ...route, install: "" }));
}

export function homeOf(file: string): string {
  return packageFolderOf(file) ?? dirname(file);
}

/** The packages are not on npm yet. */
export function installIn(folder: string, names: string[]): Install {
  const tarballs = names.map(name => `path/to/${name}-${version}.tgz`);
  return { folder: shownPath(folder), command: [packageManagerOf(folder).add, ...tarballs].join(" ") };
}

function hasTransform(folder: string): boolean {
  // Create React App runs babel-plugin-macros without being told to.
  if (dependenciesOf(folder).includes("react-scripts")) return true;
  return readdirSync(folder, { withFileTypes: true }).some(
    entry =>
      entry.isFile() && CONFIG.test(entry.name) && TRANSFORM.test(readFileSync(join(folder, entry.name), "utf8")),
  );
}

function routesOf(folder: string): string[] {
  const dependencies = dependenciesOf(folder);
  const has = (name: string): boolean => dependencies.includes(name);
  // A workspace's library that ships its source may depend on Next, but is compiled by the app that imports it.
  const { exports, scripts } = manifestIn(folder);
  const shipsSource = exports !== undefined && scripts?.build === undefined;
  const builder = shipsSource ? undefined : Object.keys(BUILDERS).find(id => BUILDERS[id].some(has));
  return [...(builder ? [builder] : []), ...(has("vitest") ? ["vite"] : []), ...(has("jest") ? ["jest"] : [])];
}
