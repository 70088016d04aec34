// What an expression may turn out to be, found without asking for a type.
import type TS from "typescript";
import { type Compiler, descendants, isOwnFile, type TypeScript } from "../../compiler";
import { calleeName, givenValueOf } from "../syntax/calls";
import { parentHasValueOf, writtenNameOf } from "../syntax/expressions";
import { definitionOf } from "./implementation";
import { ANY_KEY, traceBack } from "./trace";

/**
 * The literals and calls that it may come from: through variables, conditions and the app's own functions. A function
 * counts as what it returns.
 */
export function valuesOf(compiler: Compiler, expression: TS.Node | undefined, seen = new Set<TS.Node>()): TS.Node[] {
  const { ts } = compiler;
  if (!expression || seen.has(expression)) return [];
  seen.add(expression);
  const { node, keys } = traceBack(compiler, { node: expression, keys: [] });
  const ofEach = (nodes: readonly (TS.Node | undefined)[]): TS.Node[] =>
    nodes.flatMap(each => valuesOf(compiler, each, seen));
  if (!isOwnFile(node.getSourceFile())) return [];
  if (keys.length > 0) {
    const members = (object: TS.Node, key: string): (TS.Node | undefined)[] =>
      ts.isObjectLiteralExpression(object)
        ? object.properties
            .filter(it => key === ANY_KEY || writtenNameOf(it) === key)
            .map(it => givenValueOf(ts, it) ?? it)
        : [];
    return keys.reduce(
      (objects, key) => ofEach(objects.flatMap(it => members(it, key))),
      valuesOf(compiler, node, seen),
    );
  }
  if (ts.isVariableDeclaration(node)) return ofEach([node.initializer]);
  if (ts.isConditionalExpression(node)) return ofEach([node.whenTrue, node.whenFalse]);
  if (ts.isBinaryExpression(node) && parentHasValueOf(ts, node.right)) return ofEach([node.left, node.right]);
  if (ts.isFunctionLike(node)) return ofEach(returnedBy(ts, node));
  if (!ts.isCallExpression(node)) return [node];
  if (["useMemo", "useCallback"].includes(calleeName(ts, node))) return ofEach([node.arguments[0]]);
  const definition = definitionOf(compiler, node.expression);
  return ts.isFunctionLike(definition) && "body" in definition && definition.body ? ofEach([definition]) : [node];
}

function returnedBy(ts: TypeScript, owner: TS.SignatureDeclaration): (TS.Expression | undefined)[] {
  const { body } = owner as TS.FunctionLikeDeclaration;
  if (!body || !ts.isBlock(body)) return [body];
  const returns = [...descendants(body)].filter(ts.isReturnStatement);
  return returns.filter(it => ts.findAncestor(it, ts.isFunctionLike) === owner).map(it => it.expression);
}
