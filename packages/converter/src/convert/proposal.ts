// What the checker found out, as plain data and syntax: nothing here keeps a checker alive while the next one runs.
import type TS from "typescript";
import type { Range, TextEdit } from "../text/edits";
import type { Site } from "./conversion";

export type Style = "dot" | "bracket" | "keys";

export interface Step {
  /** A member's name, an index, or the expression of a dynamic key. */
  key: string | number | Hole;
  /** Whether the step has to be written with `?.`. */
  optional?: boolean;
  /** Whether a name has to be written in brackets. */
  indexed?: boolean;
}

export interface Hole extends Range {
  isNumber: boolean;
}

export interface Path {
  steps: Step[];
  /** What the site gives today, with a mark for each dynamic key. */
  value: string | (string | number)[];
}

export interface TypeImport {
  name: string;
  /** The module's specifier. */
  from: string;
  /** Whether the name is a value too, so that only `type` keeps it out of the build. */
  isValue: boolean;
}

export interface ModelName {
  /** A type, as it can be written. */
  text: string;
  imports: TypeImport[];
  /** What a binding may be called after, best first. */
  words: string[];
  /** The widest scope in which it can be bound, if there is one. */
  scope?: TS.SourceFile | TS.Block;
  /** The end of the last statement of that scope that declares a part of it, or 0. */
  declaredAt: number;
  /** Whether the checker has found the path in the very type that the text stands for. */
  isConfirmed: boolean;
}

export interface Witness {
  text: string;
  isConfirmed: boolean;
}

/** A constant that a path starts with, and that can go once none of its uses is left. */
export interface Prefix {
  statement: TS.Statement;
  uses: number[];
}

/** One use of the macro. The range is what it replaces: the string, and an `as const` after it. */
export interface Selector extends Range, Path {
  sites: [Site];
  /** What an expression needs around it here: braces in a JSX attribute, brackets as the name of a property. */
  around: "" | "{}" | "[]";
  style: Style;
  /** Whether the dot and the bracket style give the same string. */
  isPlain: boolean;
  parameter: string;
  /** Whether nothing around it can tell its type from the string's. */
  keepsType: boolean;
  /** Where the innermost callback of a hook around it starts. A local name from before that would be a dependency. */
  callbackAt?: number;
  prefixes: Prefix[];
  /** Equal for the selectors of one model. */
  model: number;
  /** The ways to give the model. There is at least one. */
  bound?: string;
  name?: ModelName;
  witness?: Witness;
}

/** A file's calls of ts-nameof, which stand or fall together, as their import goes. */
export interface NameofCalls {
  sites: Site[];
  edits: TextEdit[];
  imports: string[];
}

export type Proposal = Selector | NameofCalls;

/** What an import has to know to look like the project's others. */
export interface ImportHabits {
  /** A type beside values of its module: in `import type`, as `type T` among them, or unmarked. */
  types: "separate" | "inline" | "plain";
  /** The file's specifiers that name the project's own code. */
  ownModules: ReadonlySet<string>;
}

export function isSelector(proposal: Proposal): proposal is Selector {
  return "steps" in proposal;
}

export function isHole(key: Step["key"]): key is Hole {
  return typeof key === "object";
}

/** Stands for the value of the dynamic key that starts at the offset. */
export function markOf(start: number): string {
  return `\0${start}\0`;
}
