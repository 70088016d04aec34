import { createRequire } from "node:module";
import { resolve } from "node:path";
import { configFolders, findModule, loadPreset } from "../jest/modules";
import { DEFAULT_TRANSFORMER, SCRIPTS } from "../jest/patterns";
import type { Entry, OurConfig } from "../jest/transformer";

type Transform = Record<string, string | [name: string, config: unknown]>;

interface JestConfig {
  rootDir?: string;
  preset?: string;
  transform?: Transform;
  projects?: (string | JestConfig)[];
}

type Config = JestConfig | Promise<JestConfig> | ((...args: unknown[]) => JestConfig | Promise<JestConfig>);

export function withPathof(config: Config = {}): Config {
  const folders = configFolders(withPathof);
  const settle = (given: JestConfig | Promise<JestConfig>): JestConfig | Promise<JestConfig> =>
    given instanceof Promise ? given.then(settle) : wrap(given, folders);
  return typeof config === "function" ? (...args) => settle(config(...args)) : settle(config);
}

/** Jest uses the first key that matches a file, and puts a preset's keys after these. */
function wrap(config: JestConfig, folders: string[]): JestConfig {
  const roots = folders.map(folder => resolve(folder, config.rootDir?.replace("<rootDir>", ".") ?? "."));
  const preset = config.preset ? loadPreset<JestConfig>(config.preset, roots) : undefined;
  const { transform = { [DEFAULT_TRANSFORMER]: "babel-jest" }, projects = preset?.projects } = config;
  const transformer = createRequire(import.meta.url).resolve("./jest-transformer.cjs");
  const ours: OurConfig = { foreseen: entriesOf({ ...preset?.transform, ...config.transform }, roots) };
  return {
    ...config,
    transform: { [SCRIPTS]: [transformer, ours], ...transform },
    ...(projects && {
      projects: projects.map(project => (typeof project === "string" ? project : wrap(project, folders))),
    }),
  };
}

/** As Jest is going to resolve them. */
function entriesOf(transform: Transform, roots: string[]): Entry[] {
  return Object.entries(transform).flatMap(([pattern, given]): Entry[] => {
    const [name, config] = typeof given === "string" ? [given, {}] : given;
    const path = pattern === SCRIPTS ? undefined : findModule([name], roots);
    return path === undefined ? [] : [[pattern, path, config]];
  });
}
