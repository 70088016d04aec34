import { readFileSync } from "node:fs";
import { MACRO_MODULE } from "@pathof/core";

export const SCRIPT = /\.[cm]?[jt]sx?$/;

// Taken now, since node/reads.ts stands in for it at times.
const read = readFileSync;

/** A script's text, if it names the macro. Most do not, and are never decoded. */
export function sourceNamingMacro(file: string): string | undefined {
  if (!SCRIPT.test(file)) return undefined;
  let bytes: Buffer;
  try {
    bytes = read(file);
  } catch {
    // Another loader may supply the module. If none does, the host's error is the better one.
    return undefined;
  }
  return bytes.includes(MACRO_MODULE) ? bytes.toString() : undefined;
}
