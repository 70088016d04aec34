// What a run did. `--json` prints it as it is.
import { type Guard, REASONS } from "@pathof/converter";
import type { Route } from "@pathof/core";
import type TS from "typescript";
import type { Invocation } from "../command-line";
import { shownPath } from "../files/paths";

/** The heading for each kind of thing that is left, in the report's order. */
export const LEFT = {
  ...REASONS,
  "new-type-error": "Type errors to fix by hand",
  "still-imported": "Still uses the types of pathof.macro",
  unused: "No longer used. Delete each unless it does something",
};

export const SKIPPED = {
  uncommitted: "they have uncommitted changes. Commit them, or pass --force",
  "not-in-git": "they are not in git, or git failed. Commit them, or pass --force",
  syntax: "they have a syntax error",
  "macro-error": "they do not compile",
  encoding: "they are neither UTF-8, nor UTF-16 with a byte-order mark. Save them as UTF-8",
  page: "they are MDX, or Astro with the macro in more than one script. Write their strings by hand",
  "no-project": "no tsconfig includes them, so their types are unknown. See --project",
  tsconfig: "their tsconfig cannot be read",
  "changed-meanwhile": "they changed while the command ran. Run it again",
  access: "they cannot be read or written",
};

export interface Place {
  file: string;
  line: number;
  column: number;
  text: string;
}

export interface Left extends Place {
  reason: keyof typeof LEFT;
  detail?: string;
  guard?: Guard;
}

/** A TypeScript that checked edits. */
export interface Checker {
  version: string;
  /** Whether it came with the command. If so, the version that the project has, if any. */
  isOwn: boolean;
  insteadOf?: string;
}

export interface Install {
  folder: string;
  command: string;
}

export class Report {
  /** How many were rewritten or would be, or how many `check` could check. */
  sites = 0;
  changed: { file: string; sites: number; diff?: string }[] = [];
  left: Left[] = [];
  /** The strings of which `check` cannot tell whether they are right. */
  unchecked?: Left[];
  skipped: { reason: keyof typeof SKIPPED; file: string; detail?: string }[] = [];
  /** What the project has to add before it builds. */
  setup: Route[] = [];
  /** What installs the packages that `setup` needs and the project lacks. */
  install: Install[] = [];
  notes: string[] = [];
  warnings: { file: string; text: string }[] = [];
  unformatted: Place[] = [];
  checkedBy: Checker[] = [];

  constructor(
    readonly command: Invocation["command"],
    readonly dryRun: boolean,
  ) {}

  skip(path: string, reason: keyof typeof SKIPPED, detail?: string): void {
    this.skipped.push({ reason, file: shownPath(path), detail });
  }

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text);
  }

  sort(): void {
    const reasons = Object.keys(LEFT);
    this.changed.sort(byFile);
    this.skipped.sort(byFile);
    this.warnings.sort(byFile);
    this.unformatted.sort(byFile);
    this.left.sort((a, b) => reasons.indexOf(a.reason) - reasons.indexOf(b.reason) || byFile(a, b) || a.line - b.line);
  }
}

function byFile(a: { file: string }, b: { file: string }): number {
  return a.file < b.file ? -1 : Number(a.file > b.file);
}

export function leftAt(file: TS.SourceFile, start: number, end: number, reason: Left["reason"], detail?: string): Left {
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const text = file.text.slice(start, end).replaceAll(/\s*[\r\n]\s*/g, " ");
  return { reason, file: shownPath(file.fileName), line: line + 1, column: character + 1, text, detail };
}

export function needsAttention({ command, skipped, left }: Report): boolean {
  if (command === "check") return left.length > 0;
  return skipped.length > 0 || (command === "eject" && left.some(({ reason }) => reason !== "unused"));
}
