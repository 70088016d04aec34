// What the checker knows about a dynamic key.
import type TS from "typescript";
import { type Compiler, isTypeChecked } from "../../compiler";
import { type KeyKind, kindOfKey } from "../../dynamic-key";
import type { MacroSource } from "../read/macro-source";

/** In a file that nothing checks, a type is only a guess. */
export function typeOfKey(compiler: Compiler, source: MacroSource, key: TS.Expression): KeyKind {
  return isTypeChecked(source.file, source.options) ? kindOfKey(compiler, key) : "unknown";
}

export function indexesArray({ ts, checker }: Compiler, { parent }: TS.Expression): boolean {
  if (!ts.isElementAccessExpression(parent)) return false;
  return checker.getNonNullableType(checker.getTypeAtLocation(parent.expression)).getProperty("length") !== undefined;
}

/** Whether the key is a variable that a function could read later and find the same. */
export function isConstant(source: MacroSource, key: TS.Expression): boolean {
  const { ts, references } = source;
  const [declaration, another] = references.get(key as TS.Identifier) ?? [];
  if (!declaration || another) return false;
  if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return true;
  return (
    ts.isParameter(declaration) &&
    ![...references].some(([name, [each]]) => each === declaration && mayBeAssigned(source, name))
  );
}

function mayBeAssigned({ ts }: MacroSource, name: TS.Identifier): boolean {
  const { FirstAssignment, LastAssignment } = ts.SyntaxKind;
  const target = ts.findAncestor(name, node => {
    const { parent } = node;
    if (ts.isStatement(node)) return "quit";
    if (ts.isBinaryExpression(parent)) {
      const { kind } = parent.operatorToken;
      return parent.left === node && kind >= FirstAssignment && kind <= LastAssignment;
    }
    if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === node;
    return ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent);
  });
  return target !== undefined;
}
