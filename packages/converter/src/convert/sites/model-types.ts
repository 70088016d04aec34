import type TS from "typescript";
import type { Compiler, TypeScript } from "../../compiler";

/** Whether every key passes for a member of the model. "FieldValues" is any record of `any` or `unknown`. */
export function untypedModel(
  ts: TypeScript,
  checker: TS.TypeChecker,
  model: TS.Type,
): "any" | "FieldValues" | undefined {
  const { Any, Unknown } = ts.TypeFlags;
  if (model.flags & Any) return "any";
  const type = checker.getNonNullableType(model);
  const values = type.getStringIndexType();
  return values && values.flags & (Any | Unknown) && type.getProperties().length === 0 ? "FieldValues" : undefined;
}

/** Whether a selector on it would check anything. */
export function isTyped({ ts, checker }: Compiler, model: TS.Type): boolean {
  const known = checker.getBaseConstraintOfType(model) ?? model;
  const hasMembers = known.getProperties().length > 0 || checker.getIndexInfosOfType(known).length > 0;
  return (hasMembers || known.isUnion()) && !untypedModel(ts, checker, known);
}

/** False for a type such as `Record<string, string>`, which a wrapper writes in order to fit every form. */
export function declaresKeys({ checker }: Compiler, model: TS.Type): boolean {
  const known = checker.getBaseConstraintOfType(model) ?? model;
  return known.isUnion() || known.getProperties().length > 0;
}
