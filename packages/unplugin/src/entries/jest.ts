import { createRequire } from "node:module";
import { DEFAULT_TRANSFORMER, SCRIPTS } from "../jest/patterns";

interface JestConfig {
  transform?: Record<string, unknown>;
  projects?: (string | JestConfig)[];
}

type Config = JestConfig | Promise<JestConfig> | ((...args: unknown[]) => JestConfig | Promise<JestConfig>);

export function withPathof(config: Config = {}): Config {
  if (typeof config === "function") return (...args) => withPathof(config(...args)) as JestConfig | Promise<JestConfig>;
  return config instanceof Promise ? config.then(wrap) : wrap(config);
}

/** Jest uses the first key that matches a file, and puts a preset's keys after these. */
function wrap(config: JestConfig): JestConfig {
  const transformer = createRequire(import.meta.url).resolve("./jest-transformer.cjs");
  const { transform = { [DEFAULT_TRANSFORMER]: "babel-jest" }, projects } = config;
  return {
    ...config,
    transform: { [SCRIPTS]: transformer, ...transform },
    ...(projects && { projects: projects.map(project => (typeof project === "string" ? project : wrap(project))) }),
  };
}
