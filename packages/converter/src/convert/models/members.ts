import type TS from "typescript";
import { armsOf, type Compiler } from "../../compiler";
import { isHole, type Step } from "../proposal";
import { isOwn } from "./project";

/**
 * The types at the end of a path that takes only declared members and the elements of arrays. A selector of such a
 * path is typed as that path. Undefined for any other: through a record, a tuple, a generic type or a library's class.
 */
export function memberTypes(compiler: Compiler, model: TS.Type, steps: readonly Step[]): TS.Type[] | undefined {
  const { ts, checker } = compiler;
  let types = [model];
  for (const { key } of steps) {
    const arms = types.flatMap(type => armsOf(type.getNonNullableType()));
    if (!arms.every(arm => isConcrete(compiler, arm))) return undefined;
    if (typeof key === "number" || (isHole(key) && key.isNumber)) {
      if (!arms.every(arm => checker.isArrayType(arm))) return undefined;
      types = arms.flatMap(arm => arm.getNumberIndexType() ?? []);
      continue;
    }
    if (isHole(key) || !Number.isNaN(Number(key)) || arms.some(arm => checker.getIndexInfosOfType(arm).length > 0)) {
      return undefined;
    }
    const members = arms.flatMap(arm => arm.getProperty(key) ?? []);
    const declarations = members.flatMap(member => member.declarations ?? []);
    const isOdd = (declaration: TS.Declaration): boolean =>
      (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0 ||
      (!isOwn(declaration.getSourceFile()) && !ts.isTypeLiteralNode(declaration.parent) && types[0] !== model);
    if (members.length === 0 || declarations.some(isOdd)) return undefined;
    types = members.map(member => checker.getTypeOfSymbol(member));
  }
  return types;
}

function isConcrete(compiler: Compiler, type: TS.Type): boolean {
  const { ts } = compiler;
  if (type.isIntersection()) return type.types.every(part => isConcrete(compiler, part));
  const isGeneric = type.aliasTypeArguments?.some(argument => argument.flags & ts.TypeFlags.Instantiable);
  return (type.flags & ts.TypeFlags.Object) !== 0 && !isGeneric && type.getCallSignatures().length === 0;
}
