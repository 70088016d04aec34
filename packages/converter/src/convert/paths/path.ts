// A path as plain data.
import type { KeyKind } from "../../dynamic-key";
import type { Range } from "../../text/edits";
import { isPlainName, type Layout } from "../../text/layout";

export interface Step {
  /** A member's name, an index, or the expression of a dynamic key. */
  key: string | number | DynamicKey;
  /** Whether the step has to be written with `?.`. */
  optional?: boolean;
  /** Whether a name has to be written in brackets. */
  indexed?: boolean;
}

export interface DynamicKey extends Range {
  kind: KeyKind;
}

export interface Path {
  steps: Step[];
  /** What the site gives today, with a mark for each dynamic key. */
  value: string | (string | number)[];
}

export function isDynamic(key: Step["key"]): key is DynamicKey {
  return typeof key === "object";
}

/** Stands for the value of the dynamic key that starts at the offset. */
export function markOf(start: number): string {
  return `\0${start}\0`;
}

/** A step as code. For a dynamic key, `keyText` goes between the brackets. */
export function spellStep(layout: Layout, { key, optional, indexed }: Step, keyText = ""): string {
  if (typeof key === "string" && !indexed && isPlainName(key)) return `${optional ? "?" : ""}.${key}`;
  return `${optional ? "?." : ""}[${typeof key === "string" ? layout.string(key) : isDynamic(key) ? keyText : key}]`;
}
