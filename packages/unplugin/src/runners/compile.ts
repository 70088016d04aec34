import { fileURLToPath } from "node:url";
import { describe, locator, type Problem } from "../report";
import { type SourceMap, transform } from "../transform";
import { align } from "./align";

export interface Compiled {
  code: string;
  map: SourceMap;
}

/** For hosts that load one file at a time. Gives undefined if the file stays as it is, and throws at a mistake. */
export function compile(code: string, id: string): Compiled | undefined {
  if (typeof code !== "string" || typeof id !== "string")
    throw new TypeError("pathof: transform(code, id) takes the file's text and its path, both as strings.");

  const path = id.startsWith("file:") ? fileURLToPath(id) + new URL(id).search : id;
  const outcome = transform(code, path);
  if (!outcome) return undefined;
  if ("problems" in outcome) throw errorOf(outcome.problems, code, path.split("?", 1)[0]);

  const map = outcome.sourceMap();
  const aligned = align(code, outcome.code, map.mappings);
  return { code: aligned.code, map: { ...map, mappings: aligned.mappings } };
}

function errorOf(problems: Problem[], code: string, file: string): Error {
  const error = new Error(describe(problems, code, file, true));
  const { line, column } = locator(code)(problems[0].offset);
  // The mistake is in the user's file, so our own stack would only be noise.
  error.stack = `Error: ${error.message}\n    at ${file}:${line}:${column + 1}`;
  return Object.assign(error, { loc: { file, line, column } });
}
