import type TS from "typescript";
import type { Compiler, TypeScript } from "../../compiler";
import { destinationOf, type Slot } from "../syntax/slot";
import type { Implementation } from "./implementation";
import { type Use, usesOfBinding, usesOfValue } from "./uses";

/** Where `name` stands: alone, as the parent in `${name}.city`, the tail in `billing.${name}`, or a fragment in `${name}Id`. */
export type RoleInString = "whole" | "parent" | "tail" | "fragment";

/** A place where a function passes on a string parameter, alone or as a part of a longer string. */
export interface Forwarding extends Pick<Use, "isFallback" | "elements"> {
  /** Undefined if it goes to no call or element. */
  slot?: Slot;
  role: RoleInString;
}

/** Ends the search where a function hands itself its argument, ever more deeply nested. */
const MAX_NAMES = 6;

export function forwardingsOf(compiler: Compiler, wrapper: Implementation, { index, names }: Slot): Forwarding[] {
  const { ts } = compiler;
  const last = wrapper.parameters.at(-1);
  const parameter = wrapper.parameters[index] ?? (last?.dotDotDotToken && last);
  if (!parameter || names.length >= MAX_NAMES) return [];
  return usesOfBinding(compiler, parameter.name, names).flatMap(use => {
    const { string, role } = enclosingString(ts, use.node);
    const uses = string === use.node ? [use] : usesOfValue(compiler, { node: string, keys: [] });
    return uses.map(({ node, keys, ...rest }) => ({ ...rest, slot: destinationOf(ts, node, keys).slot, role }));
  });
}

function enclosingString(ts: TypeScript, node: TS.Node): { string: TS.Node; role: RoleInString } {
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
