// What projects share: in a monorepo they read the same libraries, and each other's sources.
import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { TypeScript } from "@pathof/converter";
import type TS from "typescript";
import type { Project } from "./project";

setFlagsFromString("--expose-gc");
export const collectGarbage = runInNewContext("gc") as () => void;

type Parsed = Map<string, TS.SourceFile | undefined>;

/** By compiler, and by the options that matter. */
const parsed = new Map<string, Parsed>();
const resolutions = new Map<TypeScript, TS.ModuleResolutionCache>();

export function parsedFor({ ts, options }: Project): Parsed {
  if (isHeapHalfFull()) collectGarbage();
  if (isHeapHalfFull()) parsed.clear();
  // The key is that by which an editor shares files, less what only says where modules are.
  const { paths: _paths, pathsBasePath: _base, ...rest } = options;
  const key = `${ts.version} ${ts.createDocumentRegistry().getKeyForCompilationSettings(rest)}`;
  if (!parsed.has(key)) parsed.set(key, new Map());
  return parsed.get(key) as Parsed;
}

function isHeapHalfFull(): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used > limit / 2;
}

/** It serves the project until the next one asks. As in `tsc --build`, it keeps apart what other options resolved. */
export function resolutionsFor(
  { ts, folder, options, references }: Project,
  host: TS.CompilerHost,
): TS.ModuleResolutionCache {
  const create = (): TS.ModuleResolutionCache =>
    ts.createModuleResolutionCache(folder, host.getCanonicalFileName, options);
  // Only such a project resolves to outputs that were never built.
  if (references?.length) return create();
  const cache = resolutions.get(ts) ?? create();
  resolutions.set(ts, cache);
  cache.update(options);
  return cache;
}
