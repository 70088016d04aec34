import type TS from "typescript";
import type { Compiler } from "../../compiler";
import { ANY_KEY, traceBack, type TracedValue } from "../flow/trace";
import { valuesOf } from "../flow/values";
import { givenValueOf } from "../syntax/calls";
import { isString, writtenNameOf } from "../syntax/expressions";

/** The strings that were written for a variable, a member of a constant, an element of a list, or a function's result. */
export function stringsIn(compiler: Compiler, source: TracedValue, seen = new Set<TS.Node>()): TS.Expression[] {
  const { ts } = compiler;
  const { node, keys } = traceBack(compiler, source);
  if (seen.has(node) || node.getSourceFile().isDeclarationFile) return [];
  seen.add(node);
  const inEach = (nodes: readonly (TS.Node | undefined)[], rest: string[]): TS.Expression[] =>
    nodes.flatMap(inner => (inner ? stringsIn(compiler, { node: inner, keys: rest }, seen) : []));
  const isMeant = (member: TS.NamedDeclaration): boolean => keys[0] === ANY_KEY || keys[0] === writtenNameOf(member);

  if (isString(ts, node)) return keys.length === 0 ? [node] : [];
  if (ts.isCallExpression(node))
    return inEach(
      valuesOf(compiler, node).filter(value => value !== node),
      keys,
    );
  if (ts.isVariableDeclaration(node)) return inEach([node.initializer], keys);
  if (ts.isConditionalExpression(node)) return inEach([node.whenTrue, node.whenFalse], keys);
  if (ts.isArrayLiteralExpression(node)) {
    return keys.length === 0 || keys[0] === ANY_KEY ? inEach(node.elements, keys.slice(1)) : [];
  }
  const members = ts.isEnumDeclaration(node) ? node.members : ts.isObjectLiteralExpression(node) ? node.properties : [];
  const values = [...members].filter(isMeant).map(member => givenValueOf(ts, member as TS.ObjectLiteralElement));
  return inEach(values, keys.slice(1));
}

/** Whether it is a call with a string that may be a key of the path that it gives. A separator is none. */
export function isCallWithKey({ ts }: Compiler, node: TS.Node): boolean {
  return ts.isCallExpression(node) && node.arguments.some(it => isString(ts, it) && /\w/.test(it.getText()));
}
