import type TS from "typescript";
import type { Compiler, TypeScript } from "../../compiler";
import { destinationOf, type Slot } from "../syntax/slot";
import type { Implementation } from "./implementation";
import { usesFrom, usesOf } from "./uses";

/** What a string is to a longer one: all that comes before a step, as in `${name}.city`, the keys after one, or neither. */
export type Role = "whole" | "parent" | "tail" | "fragment";

/** A slot to which a function gives a string that it was given, alone or in a longer one. */
export interface Handover {
  /** Undefined if it goes to no call or element. */
  slot?: Slot;
  role: Role;
}

/** Ends the search where a function hands itself its argument, ever more deeply nested. */
const MAX_NAMES = 6;

export function handoversOf(compiler: Compiler, wrapper: Implementation, { index, names }: Slot): Handover[] {
  const { ts } = compiler;
  const last = wrapper.parameters.at(-1);
  const parameter = wrapper.parameters[index] ?? (last?.dotDotDotToken && last);
  if (!parameter || names.length >= MAX_NAMES) return [];
  return usesOf(compiler, parameter.name, names).flatMap(use => {
    const { string, role } = stringAround(ts, use.node);
    const uses = string === use.node ? [use] : usesFrom(compiler, { node: string, keys: [] });
    return uses.map(({ node, keys }) => ({ slot: destinationOf(ts, node, keys).slot, role }));
  });
}

function stringAround(ts: TypeScript, node: TS.Node): { string: TS.Node; role: Role } {
  const { parent } = node;
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    return { string: parent, role: node === parent.right ? "tail" : "fragment" };
  }
  if (!ts.isTemplateSpan(parent)) return { string: node, role: "whole" };
  const string = parent.parent;
  const position = string.templateSpans.indexOf(parent);
  const before = position === 0 ? string.head.text : string.templateSpans[position - 1].literal.text;
  const endsKey =
    /^[.[]/.test(parent.literal.text) || (parent.literal.text === "" && parent === string.templateSpans.at(-1));
  if (!endsKey || !/(^|\.)$/.test(before)) return { string, role: "fragment" };
  return { string, role: position === 0 && before === "" ? "parent" : "tail" };
}
