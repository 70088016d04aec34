import type TS from "typescript";
import type { Compiler } from "../../compiler";
import { ANY_KEY, type Source, traceBack } from "../flow/trace";
import { valueOf } from "../syntax/calls";
import { isString, nameOf } from "../syntax/expressions";

/** The strings that were written for a variable, a member of a constant, or an element of a list. */
export function stringsIn(compiler: Compiler, source: Source, seen = new Set<TS.Node>()): TS.Expression[] {
  const { ts } = compiler;
  const { node, keys } = traceBack(compiler, source);
  if (seen.has(node) || node.getSourceFile().isDeclarationFile) return [];
  seen.add(node);
  const within = (nodes: readonly (TS.Node | undefined)[], rest: string[]): TS.Expression[] =>
    nodes.flatMap(inner => (inner ? stringsIn(compiler, { node: inner, keys: rest }, seen) : []));
  const isMeant = (member: TS.NamedDeclaration): boolean => keys[0] === ANY_KEY || keys[0] === nameOf(member);

  if (isString(ts, node)) return keys.length === 0 ? [node] : [];
  if (ts.isVariableDeclaration(node)) return within([node.initializer], keys);
  if (ts.isConditionalExpression(node)) return within([node.whenTrue, node.whenFalse], keys);
  if (ts.isArrayLiteralExpression(node)) {
    return keys.length === 0 || keys[0] === ANY_KEY ? within(node.elements, keys.slice(1)) : [];
  }
  const members = ts.isEnumDeclaration(node) ? node.members : ts.isObjectLiteralExpression(node) ? node.properties : [];
  const values = [...members].filter(isMeant).map(member => valueOf(ts, member as TS.ObjectLiteralElement));
  return within(values, keys.slice(1));
}
