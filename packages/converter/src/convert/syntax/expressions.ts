import type TS from "typescript";
import { type Compiler, isTransparent, type TypeScript } from "../../compiler";

/** The expression with the casts, conditions and arrays around it. */
export function wholeValue(ts: TypeScript, node: TS.Node): TS.Node {
  while (parentHasValueOf(ts, node)) node = node.parent;
  return node;
}

/** The elements of arrays that hold the expression, outermost first: `["a", b]` and `b`, in `[["a", b]]`. */
export function elementsAround(ts: TypeScript, node: TS.Node): TS.Node[] {
  const elements: TS.Node[] = [];
  for (; parentHasValueOf(ts, node); node = node.parent) {
    if (ts.isArrayLiteralExpression(node.parent)) elements.unshift(node);
  }
  return elements;
}

/** Whether the node's parent has the node's value, or holds it as an element. */
export function parentHasValueOf(ts: TypeScript, node: TS.Node): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return node !== parent.condition;
  if (ts.isBinaryExpression(parent)) {
    const { QuestionQuestionToken, BarBarToken, AmpersandAmpersandToken } = ts.SyntaxKind;
    const { kind } = parent.operatorToken;
    return (
      kind === QuestionQuestionToken ||
      kind === BarBarToken ||
      (kind === AmpersandAmpersandToken && node === parent.right)
    );
  }
  if (ts.isSpreadElement(parent)) return ts.isArrayLiteralExpression(parent.parent);
  return isTransparent(ts, parent) || ts.isArrayLiteralExpression(parent) || ts.isJsxExpression(parent);
}

/** Empty for a spread, and for a name that is computed. */
export function writtenNameOf({ name }: { name?: TS.Node }): string {
  return name && "text" in name ? String(name.text) : "";
}

/** A name, `this`, or members of one: what may be a witness. */
export function isChain(ts: TypeScript, node: TS.Node): node is TS.Expression {
  while (ts.isPropertyAccessExpression(node)) node = node.expression;
  return ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}

/** A literal, a template or a concatenation. An empty string is how a path is left out. */
export function isString(ts: TypeScript, node: TS.Node): node is TS.Expression {
  if (ts.isStringLiteralLike(node)) return node.text !== "";
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.PlusToken) {
    return ts.isTemplateExpression(node);
  }
  return [node.left, node.right].some(side => ts.isStringLiteralLike(side) || ts.isBinaryExpression(side));
}

export function rootOf({ ts }: Compiler, chain: TS.Node): TS.Identifier | undefined {
  while (ts.isPropertyAccessExpression(chain)) chain = chain.expression;
  return ts.isIdentifier(chain) ? chain : undefined;
}

/** A property's name, if it is written out: `city`, `"city"` or `["city"]`. */
export function writtenKeyOf(ts: TypeScript, { name }: TS.ObjectLiteralElement): TS.Expression | undefined {
  if (name && ts.isIdentifier(name)) return name;
  const key = name && ts.isComputedPropertyName(name) ? name.expression : name;
  return key && isString(ts, key) ? key : undefined;
}
