// Whether anything will compile the selectors that convert has written.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type Route, routes } from "@pathof/core";
import { ancestry, folderWith } from "./files/paths";

/** The packages that give each route away. An app is built by the first that it has. */
const BUILDERS: Record<string, string[]> = {
  next: ["next"],
  vite: ["vite"],
  bundler: ["webpack", "@rspack/core", "rollup", "rolldown", "esbuild"],
  babel: ["@babel/core", "expo", "react-native"],
  swc: ["@swc/core"],
  bun: ["@types/bun"],
  node: ["tsx"],
};

const CONFIG = /\.config\.|^\.(?:babel|swc)rc|^bunfig\.toml$|^package\.json$/;
/** Not the bare name of a package among the dependencies: installing it compiles nothing. */
const TRANSFORM = /unplugin-pathof\/|pathof\.macro\/babel|(?:swc-plugin-pathof|["'](?:babel-plugin-)?macros)["'](?!:)/;

/** The routes for the packages of these files that have no transform yet. All routes, if the toolchain is unknown. */
export function missingTransforms(files: string[]): Route[] {
  const homes = new Set(files.map(file => folderWith(["package.json"], dirname(resolve(file))) ?? process.cwd()));
  const ids = [...homes].flatMap(home => {
    const folders = ancestry(home).filter(folder => existsSync(join(folder, "package.json")));
    if (folders.some(hasTransform)) return [];
    return folders.map(routesOf).find(found => found.length > 0) ?? routes().map(({ id }) => id);
  });
  return routes().filter(({ id }) => ids.includes(id));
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
  const builder = Object.keys(BUILDERS).find(id => BUILDERS[id].some(has));
  return [...(builder ? [builder] : []), ...(has("vitest") ? ["vite"] : []), ...(has("jest") ? ["jest"] : [])];
}

function dependenciesOf(folder: string): string[] {
  try {
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8").trim()) as Record<string, object>;
    return Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
  } catch {
    // The files are written by now, and a broken manifest only makes the advice less exact.
    return [];
  }
}
