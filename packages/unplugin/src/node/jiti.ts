// jiti reads a module's file and runs it by itself, past every hook of Node's.
import fs from "node:fs";
import { sourceNamingMacro } from "../runners/source";
import { type Read, readingCompiled } from "./reads";
import { compileScript, type Script } from "./script";

const JITI = /[\\/]jiti[\\/]dist[\\/]jiti\.c?js$/;

/** The end of a file in jiti's cache, which is no longer what the user wrote. */
const CACHE_STAMP = / \/\* v\d+-\w+ \*\/\s*$/;

interface Requiring {
  require(id: string): unknown;
}

/**
 * If the module about to load is jiti, gives it an `fs` of its own, in which a script holds its compiled text. The
 * program's `fs` stays as it is. jiti's cache goes by the text that it read, so nothing stale is served.
 */
export function leadJiti(module: Requiring, file: string): void {
  if (!JITI.test(file)) return;
  const answer = readingCompiled(sourceAt);
  const readFileSync: Read = (...args) => answer(...args) ?? (fs.readFileSync as Read)(...args);
  const { require } = module;
  module.require = id => (/^(?:node:)?fs$/.test(id) ? { ...fs, readFileSync } : require.call(module, id));
}

function sourceAt(file: string): Script | undefined {
  const text = sourceNamingMacro(file);
  return text === undefined || CACHE_STAMP.test(text) ? undefined : compileScript(file);
}
