import type TS from "typescript";
import type { Compiler } from "../../compiler";
import { calleeName, signaturesOf } from "../syntax/calls";
import { traceBack, type TracedValue } from "./trace";

export type Implementation = TS.FunctionLikeDeclaration & { body: TS.Node };

/** These wrap a function and keep its parameters, as `memo(Field)` does. */
export const DECORATORS = new Set(["memo", "forwardRef", "observer", "useCallback", "styled", "assign"]);

/** Follows a callee back through its aliases and whatever only decorates it. */
export function traceDefinition(compiler: Compiler, callee: TS.Node, seen = new Set<TS.Node>()): TracedValue {
  const { ts } = compiler;
  const traced = traceBack(compiler, { node: callee, keys: [] });
  const { node, keys } = traced;
  // `styled(Field)` is called again, or used as a tag, with the styles.
  const made = ts.isTaggedTemplateExpression(node) ? node.tag : ts.isCallExpression(node) ? node.expression : node;
  const call = ts.isCallExpression(made) ? made : node;
  const decorated = ts.isCallExpression(call) && DECORATORS.has(calleeName(ts, call)) && call.arguments[0];
  return decorated && keys.length === 0 && !seen.has(node)
    ? traceDefinition(compiler, decorated, seen.add(node))
    : traced;
}

/** The declaration or expression behind a callee. Undefined for a member of something. */
export function definitionOf(compiler: Compiler, callee: TS.Node): TS.Node | undefined {
  const { node, keys } = traceDefinition(compiler, callee);
  return keys.length === 0 ? node : undefined;
}

/** The function that a callee runs, if the app has its source. */
export function implementationOf(compiler: Compiler, callee: TS.Node): Implementation | undefined {
  const { ts, checker } = compiler;
  const isImplementation = (node: TS.Node | undefined): node is Implementation =>
    ts.isFunctionLike(node) && "body" in node && node.body !== undefined;
  const definition = definitionOf(compiler, callee);
  if (definition) {
    const overloads = ts.isFunctionDeclaration(definition) && definition.name;
    const all = overloads ? checker.getSymbolAtLocation(overloads)?.declarations : [definition];
    return (all as TS.Node[] | undefined)?.find(isImplementation);
  }
  // The callee is a member, as in `useHelpers().touch`. Its type's signature still points at the function.
  const signatures = signaturesOf(checker.getTypeAtLocation(callee));
  const declaration: TS.Node | undefined = signatures[0]?.declaration;
  return signatures.length === 1 && isImplementation(declaration) ? declaration : undefined;
}
