import { parseSync, type ParserOptions } from "oxc-parser";
import type { HostNode } from "@pathof/estree";

export type Language = NonNullable<ParserOptions["lang"]>;

export interface Parsed {
  program: HostNode;
  /** Set if the parser gave up. What it can recover from is left to the bundler to report. */
  failure?: { reason: string; offset: number };
}

/** JSX is allowed in plain JavaScript, as many set-ups allow it. In `.ts` it would clash with `<T>x`. */
export function languageOf(extension: string): Language {
  return extension === "tsx" ? "tsx" : extension.endsWith("ts") ? "ts" : "jsx";
}

export function parse(code: string, lang: Language): Parsed {
  const { program, errors } = parseSync("module", code, { lang, sourceType: "unambiguous" });
  if (errors.length === 0 || program.body.length > 0) return { program };
  return { program, failure: { reason: errors[0].message, offset: errors[0].labels[0]?.start ?? 0 } };
}
