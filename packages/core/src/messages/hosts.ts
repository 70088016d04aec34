// What a compiler did before pathof ran, and how a host shows errors.
import { spellIndex } from "../numerals";
import { message } from "./message";

export function unknownSyntax(): string {
  return message(
    "PO901",
    "this version of SWC encodes the program in a way that swc-plugin-pathof does not know. Update the plugin, or use unplugin-pathof (`withPathof` in Next.js), which does not depend on SWC's format.",
  );
}

export function withCompilerHint(text: string): string {
  const code = text.lastIndexOf(" [");
  const hint =
    " The React Compiler has already rewritten this file. To run pathof first, use `withPathof` of unplugin-pathof/next, or pathof.macro/babel.";
  return text.slice(0, code) + hint + text.slice(code);
}

/** For a host that shows only so many errors of a file. */
export function moreErrors(count: i32): string {
  return "pathof: and " + spellIndex(count) + " more in this file.";
}
