import type TS from "typescript";
import { type Compiler, descendants } from "../../compiler";
import { enclosingScopes } from "../syntax/scopes";

/** The functions whose free variables a hook wants listed: `useEffect(callback, [a, b])`. */
export class HookCallbacks {
  private readonly callbacks = new Set<TS.Node>();

  constructor(
    private readonly compiler: Compiler,
    file: TS.SourceFile,
  ) {
    const { ts } = compiler;
    for (const node of descendants(file)) {
      if (!ts.isCallExpression(node) || node.arguments.length < 2) continue;
      const callee = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression;
      if (!ts.isIdentifier(callee) || !/^use[A-Z]/.test(callee.text)) continue;
      const [callback, dependencies] = node.arguments.slice(-2);
      if (ts.isArrayLiteralExpression(dependencies)) this.callbacks.add(this.functionOf(callback));
    }
  }

  /** Where the innermost one around the node starts. */
  startOfEnclosing(node: TS.Node): number | undefined {
    return [...enclosingScopes(this.compiler.ts, node)].find(scope => this.callbacks.has(scope))?.pos;
  }

  /** Whether a use of the variable at the node would be one more dependency. */
  wouldDependOn(declaration: TS.Node, node: TS.Node): boolean {
    const [scope] = enclosingScopes(this.compiler.ts, declaration);
    return !this.compiler.ts.isSourceFile(scope) && declaration.pos < (this.startOfEnclosing(node) ?? 0);
  }

  private functionOf(callback: TS.Node): TS.Node {
    const { ts, checker } = this.compiler;
    const declaration = ts.isIdentifier(callback) ? checker.getSymbolAtLocation(callback)?.valueDeclaration : undefined;
    return (declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration) ?? callback;
  }
}
