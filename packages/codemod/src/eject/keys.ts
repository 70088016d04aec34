// What the checker knows about a dynamic key.
import type TS from "typescript";
import type { Source } from "./source";

export type KeyType = "number" | "string" | "unknown";

export function typeOfKey({ ts, checker }: Source, key: TS.Expression): KeyType {
  const type = checker.getTypeAtLocation(key);
  if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never | ts.TypeFlags.Null | ts.TypeFlags.Undefined))
    return "unknown";
  if (checker.isTypeAssignableTo(type, checker.getStringType())) return "string";
  return checker.isTypeAssignableTo(type, checker.getNumberType()) ? "number" : "unknown";
}

export function indexesArray({ ts, checker }: Source, { parent }: TS.Expression): boolean {
  if (!ts.isElementAccessExpression(parent)) return false;
  return checker.getNonNullableType(checker.getTypeAtLocation(parent.expression)).getProperty("length") !== undefined;
}

/** Whether the key is a variable that a function could read later and find the same. */
export function isConstant(source: Source, key: TS.Expression): boolean {
  const { ts, checker, identifiers } = source;
  const declaration = ts.isIdentifier(key) ? checker.getSymbolAtLocation(key)?.valueDeclaration : undefined;
  if (!declaration) return false;
  if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return true;
  return (
    ts.isParameter(declaration) && !identifiers.some(each => each.text === key.getText() && mayBeAssigned(source, each))
  );
}

function mayBeAssigned({ ts }: Source, name: TS.Identifier): boolean {
  const { FirstAssignment, LastAssignment } = ts.SyntaxKind;
  const target = ts.findAncestor(name, node => {
    const { parent } = node;
    if (ts.isStatement(node)) return "quit";
    if (ts.isBinaryExpression(parent)) {
      const { kind } = parent.operatorToken;
      return parent.left === node && kind >= FirstAssignment && kind <= LastAssignment;
    }
    if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === node;
    if (ts.isVariableDeclaration(parent)) return parent.name === node;
    return ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent);
  });
  return target !== undefined;
}
