// The keys that an expression stands for, whether it is still written out or is a selector by now.
import type TS from "typescript";
import { type Compiler, unwrap } from "../../compiler";

/** The path that the expression's type spells, such as "billing.city". A `${number}` in the type counts as 0. */
export function textOfType({ ts, checker }: Compiler, node: TS.Expression): string | undefined {
  const type = checker.getTypeAtLocation(node);
  if (type.isStringLiteral()) return type.value;
  return type.flags & ts.TypeFlags.TemplateLiteral ? (type as TS.TemplateLiteralType).texts.join("0") : undefined;
}

/** Of one key, or of an array of them. A key that is not known is its expression, or 0 for an index in a selector. */
export function keysOfValue(compiler: Compiler, value: TS.Expression): Key[] {
  const { ts, checker } = compiler;
  const node = unwrap(ts, value) as TS.Expression;
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(element => keysOfValue(compiler, element));
  const type = checker.getTypeAtLocation(node);
  const types = checker.isTupleType(type) ? checker.getTypeArguments(type as TS.TypeReference) : [type];
  return types.map(each => {
    if (each.isStringLiteral() || each.isNumberLiteral()) return each.value;
    return each !== type && each.flags & ts.TypeFlags.Number ? 0 : node;
  });
}

export function keyOfProperty(compiler: Compiler, name: TS.PropertyName): Key {
  return compiler.ts.isComputedPropertyName(name) ? keysOfValue(compiler, name.expression)[0] : name.text;
}

/** A name, an index, or the expression of a dynamic key. */
export type Key = string | number | TS.Expression;
