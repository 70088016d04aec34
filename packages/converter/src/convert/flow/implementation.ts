import type TS from "typescript";
import { type Compiler, unwrap } from "../../compiler";
import { calleeName, signaturesOf } from "../syntax/calls";
import { traceBack } from "./trace";

export type Implementation = TS.FunctionLikeDeclaration & { body: TS.Node };

/** These wrap a function and keep its parameters, as `memo(Field)` does. */
export const DECORATORS = new Set(["memo", "forwardRef", "observer", "useCallback", "styled", "assign"]);

/** The declaration or expression behind a callee, seen through its aliases and what only decorates it. */
export function definitionOf(compiler: Compiler, callee: TS.Node): TS.Node | undefined {
  const { ts } = compiler;
  for (const seen = new Set<TS.Node>(); !seen.has(callee);) {
    seen.add(callee);
    const { node, keys } = traceBack(compiler, { node: callee, keys: [] });
    if (keys.length > 0) return undefined;
    // `styled(Field)` is called again, or used as a tag, with the styles.
    const made = ts.isTaggedTemplateExpression(node) ? node.tag : ts.isCallExpression(node) ? node.expression : node;
    const call = ts.isCallExpression(made) ? made : node;
    if (!ts.isCallExpression(call) || !DECORATORS.has(calleeName(ts, call)) || !call.arguments[0]) return node;
    callee = unwrap(ts, call.arguments[0]);
  }
  return undefined;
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
