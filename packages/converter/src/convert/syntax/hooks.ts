// React's hooks want the variables that their callback uses listed, as in `useEffect(callback, [a, b])`.
import type TS from "typescript";
import { type Compiler, descendants } from "../../compiler";
import { calleeName } from "./calls";
import { enclosingScopes } from "./scopes";

const callbacksByFile = new WeakMap<TS.SourceFile, Set<TS.Node>>();

/** The innermost such callback that the node is in. */
export function enclosingHookCallback(compiler: Compiler, node: TS.Node): TS.FunctionLikeDeclaration | undefined {
  const file = node.getSourceFile();
  if (!callbacksByFile.has(file)) callbacksByFile.set(file, callbacksIn(compiler, file));
  const callbacks = callbacksByFile.get(file)!;
  return compiler.ts.findAncestor(node.parent, each => callbacks.has(each)) as TS.FunctionLikeDeclaration | undefined;
}

/** Whether to use the variable at the node makes it one of a hook's dependencies. */
export function isDependencyAt(compiler: Compiler, declaration: TS.Node, node: TS.Node): boolean {
  const [scope] = enclosingScopes(compiler.ts, declaration);
  return !compiler.ts.isSourceFile(scope) && declaration.pos < (enclosingHookCallback(compiler, node)?.pos ?? 0);
}

function callbacksIn({ ts, checker }: Compiler, file: TS.SourceFile): Set<TS.Node> {
  const callbacks = new Set<TS.Node>();
  for (const node of descendants(file)) {
    if (!ts.isCallExpression(node) || node.arguments.length < 2 || !/^use[A-Z]/.test(calleeName(ts, node))) continue;
    const [given, dependencies] = node.arguments.slice(-2);
    if (!ts.isArrayLiteralExpression(dependencies)) continue;
    const declaration = ts.isIdentifier(given) ? checker.getSymbolAtLocation(given)?.valueDeclaration : undefined;
    const callback =
      (declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration) ?? given;
    if (ts.isFunctionLike(callback)) callbacks.add(callback);
  }
  return callbacks;
}
