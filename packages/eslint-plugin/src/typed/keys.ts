import type { Key } from "@pathof/converter";
import type TS from "typescript";
import type { Services } from "./services";

/** The paths that a use of the macro reads: the one key of a member, or each chain from a selector's parameter. */
export function pathsOf({ converter, compiler }: Services, use: TS.Node): Key[][] {
  const { ts } = compiler;
  const keyOf = (access: TS.PropertyAccessExpression | TS.ElementAccessExpression): Key => {
    if (ts.isPropertyAccessExpression(access)) return access.name.text;
    const key = access.argumentExpression;
    return ts.isStringLiteralLike(key) || ts.isNumericLiteral(key) ? key.text : key;
  };
  if (ts.isPropertyAccessExpression(use) || ts.isElementAccessExpression(use)) return [[keyOf(use)]];

  const parameter = converter.implementationOf(compiler, use)?.parameters[0]?.name;
  return (parameter && ts.isIdentifier(parameter) ? converter.referencesTo(compiler, parameter) : []).map(root => {
    const keys: Key[] = [];
    for (let node: TS.Node = root; (node.parent as { expression?: TS.Node }).expression === node; node = node.parent) {
      const { parent } = node;
      if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) keys.push(keyOf(parent));
      else if (!converter.isTransparent(ts, parent)) break;
    }
    return keys;
  });
}
