// Asks the checker everything about a call at once, so that later drafts can be written after the checker is freed.
import type { Edit, Replacement } from "@pathof/core";
import type TS from "typescript";
import type { Compiler } from "../../compiler";
import type { MacroSource } from "../read/macro-source";
import { type Annotations, annotationsFor, isAccessor } from "./accessor";
import { assertionsFor, TypingLevel } from "./assertions";
import { simplify } from "./simplify";

/** A call of the macro, or the member that stands for one. */
export interface PlannedCall {
  node: TS.Expression;
  replacement: Replacement;
  typing: TypingLevel;
  /** For each typing level, what to write after `as`. */
  assertions: (string | undefined)[];
  /** For each typing level of an accessor in TypeScript, its functions' types. */
  annotations: Annotations[];
}

export function planCall(compiler: Compiler, source: MacroSource, edit: Edit): PlannedCall {
  const node = source.nodeFor(edit.call);
  const replacement = simplify(compiler, source, edit.replacement);
  const call: PlannedCall = { node, replacement, typing: TypingLevel.Natural, assertions: [], annotations: [] };
  if (!source.hasTypes) return call;
  return isAccessor(replacement)
    ? { ...call, annotations: annotationsFor(compiler, source, node as TS.CallExpression, replacement) }
    : { ...call, assertions: assertionsFor(compiler, node, replacement) };
}
