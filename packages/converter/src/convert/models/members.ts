import type TS from "typescript";
import { armsOf, type Compiler, isOwnFile } from "../../compiler";
import { isDynamic, type Step } from "../paths/path";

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
    if (typeof key === "number" || (isDynamic(key) && key.kind === "number")) {
      if (!arms.every(arm => checker.isArrayType(arm))) return undefined;
      types = arms.flatMap(arm => arm.getNumberIndexType() ?? []);
      continue;
    }
    if (isDynamic(key) || !Number.isNaN(Number(key)) || arms.some(arm => checker.getIndexInfosOfType(arm).length > 0)) {
      return undefined;
    }
    const members = arms.flatMap(arm => arm.getProperty(key) ?? []);
    const declarations = members.flatMap(member => member.declarations ?? []);
    const isOdd = (declaration: TS.Declaration): boolean =>
      (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0 ||
      (!isOwnFile(declaration.getSourceFile()) && !ts.isTypeLiteralNode(declaration.parent) && types[0] !== model);
    if (members.length === 0 || declarations.some(isOdd)) return undefined;
    types = members.map(member => checker.getTypeOfSymbol(member));
  }
  return types;
}

/** How many types to look into. A model with more is taken to hold an array somewhere. */
const REACH = 200;

/** Whether a path of the model can have an index, which is where the styles differ. */
export function holdsArray({ ts, checker }: Compiler, model: TS.Type): boolean {
  const types = new Set(armsOf(model));
  for (const type of types) {
    if (!(type.flags & ts.TypeFlags.StructuredOrInstantiable) || type.flags & ts.TypeFlags.StringLike) continue;
    if (types.size > REACH || type.flags & ts.TypeFlags.Instantiable || checker.isArrayLikeType(type)) return true;
    const members = type.getProperties().map(member => checker.getTypeOfSymbol(member));
    for (const inner of [...members, ...checker.getIndexInfosOfType(type).map(index => index.type)]) {
      for (const arm of armsOf(inner)) if (arm.getCallSignatures().length === 0) types.add(arm);
    }
  }
  return false;
}

function isConcrete(compiler: Compiler, type: TS.Type): boolean {
  const { ts } = compiler;
  if (type.isIntersection()) return type.types.every(part => isConcrete(compiler, part));
  const isGeneric = type.aliasTypeArguments?.some(argument => argument.flags & ts.TypeFlags.Instantiable);
  return (type.flags & ts.TypeFlags.Object) !== 0 && !isGeneric && type.getCallSignatures().length === 0;
}
