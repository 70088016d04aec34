import type TS from "typescript";
import { armsOf, type Compiler } from "../../compiler";
import { Refusal } from "../reasons";
import { isNumber, type Key, typesOfKey } from "./keys";
import type { Step } from "./path";

interface Member {
  type: TS.Type;
  /** Whether an index signature supplies it. */
  isIndexed: boolean;
}

/** Follows the keys through the model, in any arm of a union, as a selector does. */
export function stepsThrough(compiler: Compiler, model: TS.Type, keys: Key[]): Step[] | Refusal {
  const { options } = compiler;
  const steps: Step[] = [];
  let parents = [model];
  let mayBeAbsent = false;
  for (const [position, key] of keys.entries()) {
    const arms = [...new Set(parents.flatMap(parent => objectsOf(compiler, parent)))];
    const choices = choicesOf(compiler, key).map(choice => arms.flatMap(arm => memberOf(compiler, arm, choice) ?? []));
    if (choices.some(members => members.length === 0)) return refusalAt(compiler, keys, position, parents);

    const members = choices.flat();
    const isIndexed = members.every(member => member.isIndexed);
    steps.push({
      key: typeof key === "object" ? { start: key.getStart(), end: key.end, isNumber: isNumber(compiler, key) } : key,
      optional: mayBeAbsent,
      indexed: isIndexed && options.noPropertyAccessFromIndexSignature,
    });
    mayBeAbsent = isIndexed && options.noUncheckedIndexedAccess === true;
    parents = members.map(member => member.type);
  }
  return steps;
}

/** A key's name, or the type of one that may be many. */
type Choice = string | TS.Type;

function choicesOf(compiler: Compiler, key: Key): Choice[] {
  if (typeof key !== "object") return [String(key)];
  return typesOfKey(compiler, key).map(type =>
    type.isStringLiteral() || type.isNumberLiteral() ? String(type.value) : type,
  );
}

function objectsOf({ ts, checker }: Compiler, type: TS.Type): TS.Type[] {
  const { Any, Object, Intersection } = ts.TypeFlags;
  return armsOf(checker.getBaseConstraintOfType(type) ?? type).filter(arm => arm.flags & (Any | Object | Intersection));
}

function memberOf({ ts, checker }: Compiler, parent: TS.Type, choice: Choice): Member | undefined {
  const { Any, Number, String, TemplateLiteral, Intersection } = ts.TypeFlags;
  if (parent.flags & Any) return { type: parent, isIndexed: true };
  const isName = typeof choice === "string";
  const property = isName ? parent.getProperty(choice) : undefined;
  if (property) return { type: checker.getTypeOfSymbol(property), isIndexed: false };
  if (!isName && !(choice.flags & (Any | Number | String | TemplateLiteral | Intersection))) return undefined;

  const isIndex = isName
    ? /^\d+$/.test(choice)
    : choice.flags & Any || checker.isTypeAssignableTo(choice, checker.getNumberType());
  const type = (isIndex ? parent.getNumberIndexType() : undefined) ?? parent.getStringIndexType();
  return type && { type, isIndexed: true };
}

function refusalAt(compiler: Compiler, keys: Key[], position: number, parents: TS.Type[]): Refusal {
  const { ts, checker } = compiler;
  const key = keys[position];
  const opaque = parents.find(type => isOpaque(compiler, type));
  const parent = opaque ?? parents[0];
  const way = keys.slice(0, position).map(each => (typeof each === "object" ? `\${${each.getText()}}` : each));
  const name = checker.typeToString(parent);
  const owner = position > 0 ? way.join(".") : /^\w+$/.test(name) ? name : "the model";
  if (opaque) return new Refusal("untyped-model", `${owner} is ${position > 0 ? name : "generic"}`);
  if (typeof key === "object") {
    const mayBePrefix = typesOfKey(compiler, key).some(type =>
      type.isStringLiteral() ? /[.[]/.test(type.value) : type.flags & (ts.TypeFlags.StringLike | ts.TypeFlags.Any),
    );
    const detail = `${key.getText()} is typed ${checker.typeToString(checker.getTypeAtLocation(key))}`;
    return new Refusal(
      mayBePrefix && !checker.isArrayLikeType(parent.getNonNullableType()) ? "computed" : "dynamic-key",
      detail,
    );
  }
  return new Refusal("missing-path", `${owner} has no member ${JSON.stringify(key)}`);
}

/** Whether the type says nothing of its members. An initial value of `[]`, `{}` or `null` is inferred as one such. */
function isOpaque({ ts, checker }: Compiler, type: TS.Type): boolean {
  const { Unknown, Instantiable, Never, NonPrimitive, Object } = ts.TypeFlags;
  if (type.flags & Unknown) return true;
  return armsOf(type.getNonNullableType()).some(
    arm =>
      arm.flags & (Instantiable | Never | NonPrimitive) ||
      (arm.flags & Object && arm.getProperties().length === 0 && checker.getIndexInfosOfType(arm).length === 0),
  );
}
