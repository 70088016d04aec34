export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface Compiled {
  /** The file with its calls compiled. Types and JSX are still there, and every line keeps its number. */
  code: string;
  map: SourceMap;
}

/** What `transform` throws. Its message holds every mistake in the file, each with its code and a frame. */
export interface PathofError extends Error {
  /** Of the first mistake. Lines count from 1, and columns from 0. */
  loc: { file: string; line: number; column: number };
}

/**
 * Compiles the calls of `pathof.macro` in one file. Give it the text as it was written, before any other compiler.
 *
 * @param id The file's path or `file:` URL. Its extension tells the language.
 * @returns Undefined for a file that stays as it is.
 * @throws {PathofError} If a call is wrong.
 * @example
 * import { transform } from "unplugin-pathof/transform";
 * const code = transform(source, path)?.code ?? source;
 */
export declare function transform(code: string, id: string): Compiled | undefined;
