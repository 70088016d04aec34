import type TS from "typescript";
import type { Compiler } from "../../compiler";
import { writtenNameOf } from "../syntax/expressions";

/** Whether the model declares no key and takes them all: `any`, or a record of `any` or `unknown`. */
export function takesAnything({ ts, checker }: Compiler, model: TS.Type): boolean {
  const { Any, Unknown } = ts.TypeFlags;
  const type = checker.getNonNullableType(checker.getBaseConstraintOfType(model) ?? model);
  const values = type.flags & Any ? type : type.getStringIndexType();
  return values !== undefined && (values.flags & (Any | Unknown)) !== 0 && type.getProperties().length === 0;
}

/** Whether a selector on it would check anything. */
export function isTyped(compiler: Compiler, model: TS.Type): boolean {
  const { checker } = compiler;
  const known = checker.getBaseConstraintOfType(model) ?? model;
  const hasMembers = known.getProperties().length > 0 || checker.getIndexInfosOfType(known).length > 0;
  return (hasMembers || known.isUnion()) && !takesAnything(compiler, known);
}

/** False for a type such as `Record<string, string>`, which a wrapper writes in order to fit every form. */
export function declaresKeys({ checker }: Compiler, model: TS.Type): boolean {
  const known = checker.getBaseConstraintOfType(model) ?? model;
  return known.isUnion() || known.getProperties().length > 0;
}

/**
 * A component may declare only the fields that it reads from the context's form, as in `Pick<Order, "note">` or
 * `{ note: string }`, and still render others.
 */
export function mayBePartial({ ts }: Compiler, model: TS.Type): boolean {
  const members = model.getProperties();
  const source = members[0]?.declarations?.[0]?.parent;
  if (!source) return false;
  if (
    ts.isTypeLiteralNode(source) &&
    !ts.isTypeAliasDeclaration(source.parent) &&
    !ts.isPropertySignature(source.parent)
  )
    return true;
  const declared: readonly TS.NamedDeclaration[] = ts.isObjectLiteralExpression(source)
    ? source.properties
    : ((source as TS.InterfaceDeclaration).members ?? []);
  return declared.some(member => member.name && !model.getProperty(writtenNameOf(member)));
}
