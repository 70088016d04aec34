import { fileURLToPath } from "node:url";
import { compile } from "../runners/compile";
import { splitMapComment, withInlineMap } from "../runners/inline-map";
import { sourceNamingMacro } from "../runners/source";

export interface Script {
  file: string;
  original: string;
  compiled: string;
}

/** The last one, since a file can pass through several of our hooks on its way in. */
let last: Script | undefined;

/** Undefined if the file stays as it is. */
export function compileScript(file: string | undefined): Script | undefined {
  const original = file === undefined ? undefined : sourceNamingMacro(file);
  if (file === undefined || original === undefined) return undefined;
  if (last?.file === file && last.original === original) return last;

  // With types, since ts-node checks what it is given.
  const result = compile(original, file, { types: true });
  if (!result) return undefined;
  // A file that was itself generated keeps its own map, which still holds since no line has moved.
  const hasMap = splitMapComment(original).code !== original;
  return (last = { file, original, compiled: hasMap ? result.code : withInlineMap(result.code, result.map) });
}

/** The path that a module's URL or an argument of `readFile` stands for. */
export function fileOf(target: unknown): string | undefined {
  if (target instanceof URL) return fileOf(target.href);
  if (typeof target !== "string") return undefined;
  return target.startsWith("file:") ? fileURLToPath(target) : target;
}
