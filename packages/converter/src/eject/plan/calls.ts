// Settles all that the checker has a say in, so that a call can be written again with no checker at hand.
import type { Edit, Replacement } from "@pathof/core";
import type TS from "typescript";
import type { Compiler } from "../../compiler";
import type { Source } from "../read/source";
import { type Annotations, annotationsFor, isAccessor } from "./accessor";
import { assertionsFor, Typing } from "./assertions";
import { simplify } from "./simplify";

/** A call of the macro, or the member that stands for one. */
export interface Call {
  node: TS.Expression;
  replacement: Replacement;
  typing: Typing;
  /** For each typing, what to write after `as`. */
  assertions: (string | undefined)[];
  /** For each typing of an accessor in TypeScript, its functions' types. */
  annotations: Annotations[];
}

export function planCall(compiler: Compiler, source: Source, edit: Edit): Call {
  const node = source.nodeFor(edit.call);
  const replacement = simplify(compiler, source, edit.replacement);
  const call: Call = { node, replacement, typing: Typing.Natural, assertions: [], annotations: [] };
  if (!source.hasTypes) return call;
  return isAccessor(replacement)
    ? { ...call, annotations: annotationsFor(compiler, source, node as TS.CallExpression, replacement) }
    : { ...call, assertions: assertionsFor(compiler, node, replacement) };
}
