import { parseSync } from "oxc-parser";
import { MACRO_MODULE, notParsed } from "@pathof/core";
import type { Language } from "@pathof/components";
import type { HostNode } from "@pathof/estree";
import type { Problem } from "./report";

export interface Parsed {
  program: HostNode;
  /** Set if the parser gave up. What it can recover from is left to the bundler to report. */
  failure?: { reason: string; offset: number };
}

export function parse(code: string, lang: Language): Parsed {
  const { program, errors } = parseSync("module", code, { lang, sourceType: "unambiguous" });
  if (errors.length === 0 || program.body.length > 0) return { program };
  return { program, failure: { reason: errors[0].message, offset: errors[0].labels[0]?.start ?? 0 } };
}

/** A file that we cannot parse is our business only if it loads the macro. Another compiler may well read it. */
export function problemsOfUnparsed(code: string, lang: Language, failure: Required<Parsed>["failure"]): Problem[] {
  if (!loadsMacro(code)) return [];
  const hasFlow = lang === "jsx" && (/@(?:no)?flow\b/.test(code) || !parse(code, "tsx").failure);
  return [{ message: notParsed(failure.reason, hasFlow), offset: failure.offset }];
}

const COMMENT = String.raw`//.*|/\*[^]*?\*/`;
const STRING = String.raw`"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|\x60(?:\\[^]|[^\x60\\])*\x60`;
const TOKEN = new RegExp(String.raw`(${COMMENT}|[\s(]+)|${STRING}|[\w$]+|[^]`, "g");

function loadsMacro(code: string): boolean {
  let previous = "";
  for (const [token, ignored] of code.matchAll(TOKEN)) {
    if (ignored) continue;
    if (token.slice(1, -1) === MACRO_MODULE && ["from", "import", "require"].includes(previous)) return true;
    previous = token;
  }
  return false;
}
