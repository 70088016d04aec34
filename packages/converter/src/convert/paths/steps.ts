// Follows keys through a model. The test of whether a key has a declaration is here, for `convert` and every rule.
import type TS from "typescript";
import { armsOf, type Compiler } from "../../compiler";
import { kindOfKey } from "../../dynamic-key";
import { nearestName } from "../../internals";
import type { Key } from "../flow/keys";
import { type Reason, Refusal } from "../reasons";
import { takesAnything } from "../sites/model-types";
import { typesOfKey } from "./keys";
import type { Step } from "./path";

export interface Walk {
  steps: Step[];
  /** For each step, the types that it may lead to. */
  types: TS.Type[][];
  /** For each step, where its key is declared, which is what Rename goes by. */
  declarations: (TS.Node | undefined)[];
  /** Why no selector should be written, although the model has the path. */
  obstacle?: Refusal;
  /** Whether the path would be missing after any of its keys were renamed. An index signature would still give it. */
  isClosed: boolean;
  /** Set if a key has two declarations, as in `Create & Update`. A Rename of one leaves the other to give the old key. */
  isDeclaredTwice?: boolean;
}

/** Where a path leaves its model. */
export class DeadEnd extends Refusal {
  constructor(
    reason: Reason,
    detail: string,
    readonly position: number,
    /** Set if the key has no declaration but the model takes it all the same, so that a typo would pass. */
    readonly isUndeclared = false,
  ) {
    super(reason, detail);
  }
}

interface Member {
  parent: TS.Type;
  type: TS.Type;
  declarations?: TS.Node[];
  /** Whether an index signature supplies it. */
  isIndexed: boolean;
}

/** Takes a key from any arm of a union, as a selector does. */
export function walkThrough(compiler: Compiler, model: TS.Type, keys: Key[]): Walk | DeadEnd {
  const { checker, options } = compiler;
  const walk: Walk = { steps: [], types: [], declarations: [], isClosed: true };
  let mayBeAbsent = false;
  for (const [position, key] of keys.entries()) {
    const parents = walk.types.at(-1) ?? [model];
    const arms = [...new Set(parents.flatMap(parent => objectsOf(compiler, parent)))];
    const choices = choicesOf(compiler, key).map(choice => arms.flatMap(arm => memberOf(compiler, arm, choice) ?? []));
    let members = choices.flat();
    if (choices.some(found => found.length === 0)) {
      const deadEnd = deadEndAt(compiler, keys, position, parents);
      // However an index is typed, the keys after it are those of the element.
      members =
        deadEnd.reason === "dynamic-key"
          ? arms.flatMap(arm => memberOf(compiler, arm, checker.getNumberType()) ?? [])
          : [];
      if (members.length === 0) return deadEnd;
      walk.obstacle ??= deadEnd;
    }

    const isIndexed = members.every(member => member.isIndexed);
    if (typeof key !== "object" && isIndexed) {
      const detail = `${ownerName(compiler, keys, position, parents[0])} takes any key, and does not declare ${JSON.stringify(key)}`;
      const hasOtherKeys = members.some(
        ({ parent }) => !checker.isArrayLikeType(parent) && parent.getProperties().length > 0,
      );
      if (hasOtherKeys) return new DeadEnd("untyped-model", detail, position, true);
      // A plain record has no key that Rename could reach.
      if (position === 0 && !arms.some(arm => checker.isArrayLikeType(arm))) {
        walk.obstacle = new Refusal("untyped-model", detail);
        walk.isClosed = false;
      }
    }
    if (!isIndexed && arms.some(arm => arm.getStringIndexType())) walk.isClosed = false;
    walk.steps.push({
      key: typeof key === "object" ? { start: key.getStart(), end: key.end, kind: kindOfKey(compiler, key) } : key,
      optional: mayBeAbsent,
      indexed: isIndexed && options.noPropertyAccessFromIndexSignature,
    });
    mayBeAbsent = isIndexed && options.noUncheckedIndexedAccess === true;
    const declarations = new Set(members.flatMap(member => member.declarations ?? []));
    if (typeof key === "string" && declarations.size > 1) walk.isDeclaredTwice = true;
    walk.declarations.push([...declarations][0]);
    walk.types.push(members.map(member => member.type));
  }
  return walk;
}

/** For a selector: whether one of its keys passes only because the model takes any. */
export function hasUndeclaredKey(compiler: Compiler, model: TS.Type, keys: Key[]): boolean {
  if (takesAnything(compiler, model)) return true;
  const walk = walkThrough(compiler, model, keys);
  return walk instanceof DeadEnd && walk.isUndeclared;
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
  if (parent.flags & Any) return { parent, type: parent, isIndexed: true };
  const isName = typeof choice === "string";
  const property = isName ? parent.getProperty(choice) : undefined;
  if (property)
    return {
      parent,
      type: checker.getTypeOfSymbol(property),
      declarations: property.declarations,
      isIndexed: false,
    };
  if (!isName && !(choice.flags & (Any | Number | String | TemplateLiteral | Intersection))) return undefined;

  const key = isName ? checker.getStringLiteralType(choice) : choice;
  const isIndex = isName ? /^\d+$/.test(choice) : checker.isTypeAssignableTo(choice, checker.getNumberType());
  const type =
    (isIndex ? parent.getNumberIndexType() : undefined) ??
    parent.getStringIndexType() ??
    // A pattern, as in Record<`x-${string}`, T>.
    checker.getIndexInfosOfType(parent).find(({ keyType }) => checker.isTypeAssignableTo(key, keyType))?.type;
  return type && { parent, type, isIndexed: true };
}

function deadEndAt(compiler: Compiler, keys: Key[], position: number, parents: TS.Type[]): DeadEnd {
  const { ts, checker } = compiler;
  const key = keys[position];
  const opaque = parents.find(type => isOpaque(compiler, type));
  const parent = opaque ?? parents[0];
  const owner = ownerName(compiler, keys, position, parent);
  if (opaque)
    return new DeadEnd(
      "untyped-model",
      `${owner} is ${position > 0 ? checker.typeToString(parent) : "generic"}`,
      position,
    );
  if (typeof key === "object") {
    const mayBePrefix = typesOfKey(compiler, key).some(type =>
      type.isStringLiteral() ? /[.[]/.test(type.value) : type.flags & (ts.TypeFlags.StringLike | ts.TypeFlags.Any),
    );
    const detail = `${key.getText()} is typed ${checker.typeToString(checker.getTypeAtLocation(key))}`;
    return new DeadEnd(
      mayBePrefix && !checker.isArrayLikeType(parent.getNonNullableType()) ? "computed" : "dynamic-key",
      detail,
      position,
    );
  }
  const names = parents
    .flatMap(type => objectsOf(compiler, type))
    .flatMap(arm => (checker.isArrayLikeType(arm) ? [] : arm.getProperties()));
  const nearest = nearestName(
    ts,
    String(key),
    names.map(({ name }) => name),
  );
  const hint = nearest === undefined ? "" : ` (did you mean ${JSON.stringify(nearest)}?)`;
  return new DeadEnd("missing-path", `${owner} has no member ${JSON.stringify(key)}${hint}`, position);
}

/** What a message calls the object that the key at this position is looked up in. */
function ownerName({ checker }: Compiler, keys: Key[], position: number, parent: TS.Type): string {
  if (position > 0)
    return keys
      .slice(0, position)
      .map(key => (typeof key === "object" ? `\${${key.getText()}}` : key))
      .join(".");
  const name = checker.typeToString(parent);
  return /^\w+$/.test(name) ? name : "the model";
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
