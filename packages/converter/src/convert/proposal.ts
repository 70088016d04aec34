// What the checker found out, as plain data: nothing here keeps a checker alive while the next one runs.
import type { Range, Site, TextEdit } from "./conversion";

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

/** The range is what the members replace: the string, and an `as const` after it. */
export interface Path extends Range {
  steps: Step[];
  /** What the site gives today, with a mark for each dynamic key. */
  value: string | (string | number)[];
}

export interface ModelName {
  /** A type, as it can be written. */
  text: string;
  /** The end of the last statement that declares a part of it. Undefined if it cannot be written at module level. */
  declaredAt?: number;
}

export interface Witness {
  text: string;
  /** Brings it into scope. Sites that share a witness share this object. */
  addition?: TextEdit;
}

/** One call of the macro, in place of a string or of an array of them. */
export interface Selector extends Range {
  sites: Site[];
  paths: Path[];
  /** Set if the paths are those of an array, which keeps its brackets. */
  list?: Range;
  /** A JSX attribute's string, which needs braces once it is a call. */
  needsBraces: boolean;
  style: Style;
  /** Whether the dot and the bracket style give the same string. */
  isPlain: boolean;
  parameter: string;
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

export function isSelector(proposal: Proposal): proposal is Selector {
  return "paths" in proposal;
}

export function isHole(key: Step["key"]): key is Hole {
  return typeof key === "object";
}

/** Stands for the value of the dynamic key that starts at the offset. */
export function markOf(start: number): string {
  return `\0${start}\0`;
}
