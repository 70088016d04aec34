import type TS from "typescript";
import type { Compiler, TypeScript } from "../../compiler";

export type VariableLike = TS.VariableDeclaration | TS.ParameterDeclaration;

/** The functions and blocks around a node, from the nearest to the file. */
export function* enclosingScopes(ts: TypeScript, node: TS.Node): Generator<TS.Node> {
  for (let scope = node.parent; scope; scope = scope.parent) {
    if (ts.isFunctionLike(scope) || ts.isBlock(scope) || ts.isSourceFile(scope)) yield scope;
  }
}

export function declarationsIn(ts: TypeScript, scope: TS.Node): readonly VariableLike[] {
  if (ts.isFunctionLike(scope)) return scope.parameters;
  const { statements } = scope as TS.Block;
  return statements.filter(ts.isVariableStatement).flatMap(({ declarationList }) => declarationList.declarations);
}

/** The variables that a declaration's name or pattern binds. */
export function boundNamesOf(ts: TypeScript, name: TS.BindingName): TS.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  return [...name.elements].flatMap(element => (ts.isBindingElement(element) ? boundNamesOf(ts, element.name) : []));
}

/** The innermost node at an offset. */
export function nodeAt(parent: TS.Node, offset: number): TS.Node {
  const child = parent.forEachChild(node => (node.pos <= offset && offset < node.end ? node : undefined));
  return child ? nodeAt(child, offset) : parent;
}

/** The variable, parameter or element of a pattern that a name stands for. */
export function declarationOf({ ts, checker }: Compiler, name: TS.Identifier): TS.Declaration | undefined {
  return checker.resolveName(name.text, name, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false)?.declarations?.[0];
}
