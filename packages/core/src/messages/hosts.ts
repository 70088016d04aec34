// What a compiler did before pathof ran, and how a host shows errors.
import { spellIndex } from "../numerals";
import { message, quote } from "./message";

export function unknownSyntax(): string {
  return message(
    "PO901",
    "this version of SWC encodes the program in a way that swc-plugin-pathof does not know. Update the plugin, or use unplugin-pathof (`withPathof` in Next.js), which does not depend on SWC's format.",
  );
}

const RUN_FIRST: string = "To run pathof first, use `withPathof` of unplugin-pathof/next, or pathof.macro/babel.";

export function keyMayBeFolded(key: string): string {
  return message(
    "PO903",
    "if the React Compiler is on, it may have put " +
      quote(key) +
      " in the place of a constant, which this call would spell otherwise. " +
      RUN_FIRST,
  );
}

export function nameInDoubt(name: string): string {
  return message(
    "PO904",
    "if the React Compiler is on, it may have put `" +
      name +
      "` in the place of the variable that you wrote. " +
      RUN_FIRST,
  );
}

export function rewritten(): string {
  return message(
    "PO905",
    "SWC rewrote this code before the plugin ran, and the source does not tell the name. Set `jsc.experimental.runPluginFirst`, or use unplugin-pathof (`withPathof` in Next.js).",
  );
}

export function typeTextLost(): string {
  return message(
    "PO906",
    "`nameof.type` reads the source text, which this host does not give. Use unplugin-pathof (`withPathof` in Next.js), or write the name as a string.",
  );
}

export function withCompilerHint(text: string): string {
  const code = text.lastIndexOf(" [");
  const hint = " The React Compiler has already rewritten this file. " + RUN_FIRST;
  return text.slice(0, code) + hint + text.slice(code);
}

/** For a host that shows only so many errors of a file. */
export function moreErrors(count: i32): string {
  return "pathof: and " + spellIndex(count) + " more in this file.";
}
