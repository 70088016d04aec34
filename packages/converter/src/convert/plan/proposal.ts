// What the checker found out, as plain data and syntax: nothing here keeps a checker alive while the next one runs.
import type TS from "typescript";
import type { Range, TextEdit } from "../../text/edits";
import type { Style } from "../libraries/library";
import type { ModelName } from "../models/model-name";
import type { Path } from "../paths/path";
import type { Site } from "../reasons";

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

export function isSelector(proposal: Proposal): proposal is Selector {
  return "steps" in proposal;
}
