// What the checker found out, as plain data and syntax: nothing here keeps a checker alive while the next one runs.
import type TS from "typescript";
import type { Range, TextEdit } from "../../text/edits";
import type { Style } from "../libraries/library";
import type { Witness } from "../models/forms";
import type { ModelName } from "../models/model-name";
import type { Path } from "../paths/path";
import type { SiteOutcome } from "../reasons";

/** A constant that a path starts with, and that can go once none of its uses is left. */
export interface InlinedPrefix {
  statement: TS.Statement;
  uses: number[];
}

/** Replaces one name in an array of keys with `nameof(() => chain)`. */
export interface Closure extends Range {
  chain: string;
  key: string;
}

/** One use of the macro. The range is what it replaces: the string, and an `as const` after it. */
export interface Selector extends Range, Path {
  sites: [SiteOutcome];
  /** What an expression needs before and after it here, such as braces in a JSX attribute. */
  enclosure: [string, string];
  style: Style;
  /** Whether it has no index, so that the dot and the bracket style give the same string. */
  isPlain: boolean;
  isInSchema: boolean;
  parameter: string;
  /** Whether the code around it is sure to type-check as it did with the string. */
  keepsType: boolean;
  /** Set if a part of the model does not resolve, so that the selector may hide one of the string's type errors. */
  isInDoubt: boolean;
  prefixes: InlinedPrefix[];
  /** Equal for the selectors of one model. */
  model: number;
  /** Whether several forms share it, and the model is only the type that they are saved as. */
  isShared: boolean;
  /** Whether the model is a part of a form's values, such as one row. */
  isPart: boolean;
  /** The ways to give the model, best first: a binding that the file has, a new one, a witness, closures. */
  bound?: string;
  name?: ModelName;
  witness?: Pick<Witness, "text" | "isConfirmed">;
  closures?: Closure[];
  /** A binding that the file has for the same model in another style. A new one is named after it. */
  boundInOtherStyle?: string;
}

/** A file's calls of ts-nameof. They are converted all together or not at all, since their import is removed. */
export interface NameofCalls {
  sites: SiteOutcome[];
  edits: TextEdit[];
  imports: string[];
}

export type Proposal = Selector | NameofCalls;

export function isSelector(proposal: Proposal): proposal is Selector {
  return "steps" in proposal;
}
