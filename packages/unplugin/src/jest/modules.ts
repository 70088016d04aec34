// Finds the modules that a config names, which Jest does only after it has read the config.
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** Where the config file may be, the likeliest first: beside the caller of `entry`, or in the working folder. */
export function configFolders(entry: Function): string[] {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_, [caller]) => caller?.getFileName() ?? "";
  const trace = { stack: "" };
  Error.captureStackTrace(trace, entry);
  const file = trace.stack.startsWith("file:") ? fileURLToPath(trace.stack) : trace.stack;
  Error.prepareStackTrace = prepareStackTrace;
  return isAbsolute(file) ? [dirname(file), process.cwd()] : [process.cwd()];
}

/** The file of the first of these names that one of the roots has. */
export function findModule(names: string[], roots: string[]): string | undefined {
  for (const root of roots) {
    for (const name of names) {
      try {
        return createRequire(join(root, "package.json")).resolve(
          name.startsWith("<rootDir>") ? resolve(root, `./${name.slice("<rootDir>".length)}`) : name,
        );
      } catch {
        // If it is nowhere, Jest will say so.
      }
    }
  }
  return undefined;
}

export function loadModule<Module>(file: string): Module {
  const loaded = createRequire(import.meta.url)(file);
  return loaded.default ?? loaded;
}

export function loadPreset<Preset>(name: string, roots: string[]): Preset | undefined {
  const stems = [`${name}/jest-preset`, ...(/^(?:\.|<rootDir>)/.test(name) || isAbsolute(name) ? [name] : [])];
  const names = stems.flatMap(stem => [stem, `${stem}.cjs`, `${stem}.mjs`]);
  const file = findModule(names, roots);
  try {
    return file === undefined ? undefined : loadModule(file);
  } catch {
    // Jest loads it next, and has the better error.
    return undefined;
  }
}
