import type { Range } from "../text/edits";

/** Why a site stays as it is, each with its heading. The first are the ones to act on. */
export const REASONS = {
  "missing-path": "The model has no such path, which may be a bug",
  "no-macro": "pathof.macro is not installed",
  "untyped-model": "The model is untyped or does not declare the key, so a selector would check nothing",
  "no-model": "Nothing here says which model the path belongs to",
  "unnamed-model": "The model has no name here, and no form or value is in scope to stand for it",
  "unnamed-schema": "The schema is in no constant, so its refinement cannot mention it",
  "schema-file": "The file has no form, so what loads it may run no transform: --schemas converts it",
  "hook-callback": "The model has no name, and the form would become a dependency of the hook's callback",
  "exported-type": "The string's type reaches an export, whose type a selector would change",
  script: "The file is a script, and an import would make it a module",
  commonjs: "The file is CommonJS, and can have no import declaration",
  "unchecked-file": "The file has @ts-nocheck, so nothing would check a selector",
  variable: "The path is in a variable, which is given its value elsewhere",
  computed: "The path has a prefix, or a key that is put together at run time",
  "dynamic-key": "The type of a dynamic key does not suit the model or the spelling",
  spelling: "No selector can stand for it as it is written",
  "type-error": "The selector would add a type error, or hide one",
  directive:
    "With a selector the formatter would wrap the line, and a directive such as @ts-expect-error would miss it",
  reserved: "The name is the library's own, and no member of the model",
  nameof: "pathof has no equal of this ts-nameof call",
} as const;

export type Reason = keyof typeof REASONS;

export class Refusal {
  constructor(
    readonly reason: Reason,
    readonly detail?: string,
  ) {}

  record(site: { reason?: Reason; detail?: string }): void {
    site.reason = this.reason;
    if (this.detail !== undefined) site.detail = this.detail;
  }
}

/** What reports a string once a Rename has made it stale: the compiler, `pathof-codemod check`, or nothing. */
export type Guard = "tsc" | "check" | "none";

/** A path that is written as a string. It is converted unless it has a reason. */
export interface SiteOutcome extends Range {
  reason?: Reason;
  detail?: string;
  /** Undefined for what no Rename can leave stale, such as a call of ts-nameof. */
  guard?: Guard;
}
