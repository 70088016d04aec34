// The bracket style spells a dynamic key by what it holds at run time: `[0]` for a number, and `.0` for a string.
import type TS from "typescript";
import { type Compiler, unwrap } from "./compiler";

export type KeyKind = "number" | "string" | "unknown";

/** What the key is sure to hold. A declared type counts, but a cast or a `!` proves nothing. */
export function kindOfKey(compiler: Compiler, key: TS.Expression): KeyKind {
  const { ts, checker } = compiler;
  const value = unwrap(ts, key);
  const type = checker.getTypeAtLocation(value);
  const { Any, Never, Null, Undefined } = ts.TypeFlags;
  if (type.flags & (Any | Never | Null | Undefined) || restsOnCast(compiler, value, new Set())) return "unknown";
  if (checker.isTypeAssignableTo(type, checker.getStringType())) return "string";
  return checker.isTypeAssignableTo(type, checker.getNumberType()) ? "number" : "unknown";
}

/** Whether the expression owes its type to a cast, here or where one of its variables gets its value. */
function restsOnCast(compiler: Compiler, node: TS.Node | undefined, seen: Set<TS.Node>): boolean {
  const { ts, checker } = compiler;
  if (!node || seen.has(node)) return false;
  seen.add(node);
  const anyOf = (...parts: (TS.Node | undefined)[]): boolean => parts.some(part => restsOnCast(compiler, part, seen));
  const isAny = (part: TS.Node): boolean => (checker.getTypeAtLocation(part).flags & ts.TypeFlags.Any) !== 0;

  if (ts.isAssertionExpression(node) || ts.isNonNullExpression(node)) {
    const [from, to] = [node.expression, node].map(checker.getTypeAtLocation);
    return isAny(node.expression) || !checker.isTypeAssignableTo(from, to) || anyOf(node.expression);
  }
  if (ts.isParenthesizedExpression(node) || ts.isSatisfiesExpression(node)) return anyOf(node.expression);
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    // If the `!` in `row!.index` is wrong, reading the member throws.
    return anyOf(ts.isNonNullExpression(node.expression) ? node.expression.expression : node.expression);
  }
  if (ts.isConditionalExpression(node)) return anyOf(node.whenTrue, node.whenFalse);
  if (ts.isBinaryExpression(node)) {
    // Any other operator, such as `-`, gives a number whatever it is given.
    return ["+", "??", "||", "&&"].includes(node.operatorToken.getText()) && anyOf(node.left, node.right);
  }
  const declaration = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node)?.valueDeclaration : undefined;
  const variable =
    declaration && ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  const value = variable && ts.isVariableDeclaration(variable) ? variable.initializer : undefined;
  return value !== undefined && (isAny(value) || anyOf(value));
}
