import { pathOf } from "../ids";
import { describe, locator, type Problem } from "../report";
import { type Options, type SourceMap, transform } from "../transform";
import { align } from "./align";

export interface Compiled {
  code: string;
  map: SourceMap;
}

/** For hosts that load one file at a time. Gives undefined if the file stays as it is, and throws at a mistake. */
export function compile(code: string, path: string, options: Options = { types: false }): Compiled | undefined {
  const outcome = transform(code, path, options);
  if (!outcome) return undefined;
  if ("problems" in outcome) throw errorOf(outcome.problems, code, pathOf(path));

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
