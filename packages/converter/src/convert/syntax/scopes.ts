import type TS from "typescript";
import type { Compiler, TypeScript } from "../../compiler";

export type Declaration = TS.VariableDeclaration | TS.ParameterDeclaration;

/** The functions and blocks around a node, from the nearest to the file. */
export function* scopesAround(ts: TypeScript, node: TS.Node): Generator<TS.Node> {
  for (let around = node.parent; around; around = around.parent) {
    if (ts.isFunctionLike(around) || ts.isBlock(around) || ts.isSourceFile(around)) yield around;
  }
}

export function declarationsIn(ts: TypeScript, scope: TS.Node): readonly Declaration[] {
  if (ts.isFunctionLike(scope)) return scope.parameters;
  const { statements } = scope as TS.Block;
  return statements.filter(ts.isVariableStatement).flatMap(({ declarationList }) => declarationList.declarations);
}

/** The variables that a declaration's name or pattern binds. */
export function namesOf(ts: TypeScript, name: TS.BindingName): TS.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  return [...name.elements].flatMap(element => (ts.isBindingElement(element) ? namesOf(ts, element.name) : []));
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
