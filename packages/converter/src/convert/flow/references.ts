import type TS from "typescript";
import { type Compiler, descendants, type TypeScript } from "../../compiler";

/** The variable, function or import that a name in an expression stands for. */
export function variableOf({ ts, checker }: Compiler, name: TS.Identifier): TS.Symbol | undefined {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent)) return checker.getShorthandAssignmentValueSymbol(parent);
  return ts.isExportSpecifier(parent)
    ? checker.getExportSpecifierLocalTargetSymbol(parent)
    : checker.getSymbolAtLocation(name);
}

/** The uses, in its own file, of what is declared with this name. */
export function referencesTo(compiler: Compiler, name: TS.Identifier): TS.Identifier[] {
  const { ts, checker } = compiler;
  const symbol = checker.getSymbolAtLocation(name);
  const scope = ts.findAncestor(name.parent.parent, ts.isFunctionLike) ?? name.getSourceFile();
  return (namesIn(ts, name.getSourceFile()).get(name.text) ?? []).filter(
    use => use !== name && use.pos >= scope.pos && use.end <= scope.end && variableOf(compiler, use) === symbol,
  );
}

export function isReassigned(compiler: Compiler, name: TS.Identifier): boolean {
  const { ts } = compiler;
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  return referencesTo(compiler, name).some(use => {
    const { parent } = use;
    if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
      return parent.operator === PlusPlusToken || parent.operator === MinusMinusToken;
    }
    const isPattern = (node: TS.Node): boolean =>
      ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node) || ts.isObjectLiteralElement(node);
    const target = ts.findAncestor(use, node => !isPattern(node.parent))!;
    const assignment = target.parent;
    if (!ts.isBinaryExpression(assignment) || assignment.left !== target) return false;
    return assignment.operatorToken.kind >= FirstAssignment && assignment.operatorToken.kind <= LastAssignment;
  });
}

/** Whether the identifier reads a variable. To ask the checker about a member's name would type its object. */
export function isReference(ts: TypeScript, node: TS.Node): node is TS.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const parent: TS.Node & { name?: TS.Node; propertyName?: TS.Node } = node.parent;
  if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) return true;
  return parent.name !== node && parent.propertyName !== node && !ts.isJsxClosingElement(parent);
}

const names = new WeakMap<TS.SourceFile, Map<string, TS.Identifier[]>>();

function namesIn(ts: TypeScript, file: TS.SourceFile): Map<string, TS.Identifier[]> {
  let byText = names.get(file);
  if (byText) return byText;
  names.set(file, (byText = new Map()));
  for (const node of descendants(file)) {
    if (!isReference(ts, node)) continue;
    if (byText.has(node.text)) byText.get(node.text)!.push(node);
    else byText.set(node.text, [node]);
  }
  return byText;
}
