import type TS from "typescript";
import { armsOf, type Compiler } from "../../compiler";
import type { Key } from "../flow/keys";
import { Refusal } from "../reasons";
import type { FoundSite } from "../sites/find";
import { handlerTypesOf } from "../sites/handlers";
import type { Placement } from "../sites/routes";
import { writtenNameOf } from "../syntax/expressions";
import { DeadEnd, type Walk, walkThrough } from "./steps";

/** No selector can stand for the path, although its keys have been found in the model. */
export class CheckedRefusal extends Refusal {}

export interface Followed {
  model: TS.Type;
  walk: Walk;
  /** Set if the model is not the forms' own, but the type that they are all saved as. */
  isSavedType?: boolean;
}

/**
 * Follows a site's keys through each form that it reaches. One selector can serve several forms only if they share the
 * keys' declarations, or all hand their values to one type, as a form to add a row and one to edit it do.
 */
export function followKeys(compiler: Compiler, site: FoundSite, model: TS.Type, keys: Key[]): Followed | Refusal {
  const forms: Placement[] = [{ ...site, model }, ...(site.sharedWith ?? [])];
  const follow = ({ model: type, parentKeys = [] }: Placement): Followed | Refusal =>
    followInOne(compiler, site, type, [...parentKeys, ...keys]);
  const [first, ...others] = forms.map(follow);
  const agrees = (other: Followed | Refusal): boolean =>
    first instanceof Refusal || other instanceof Refusal
      ? (first as Refusal).reason === (other as Refusal).reason
      : keys.every((_, i) => first.walk.declarations.at(-1 - i) === other.walk.declarations.at(-1 - i));
  if (others.every(agrees)) return first;

  const [types, ...otherTypes] = forms.map(form => [
    form.model,
    ...(form.formCall ? Object.values(handlerTypesOf(compiler, form.formCall)).flat() : []),
  ]);
  const shared = types
    .filter(type => otherTypes.every(list => list.includes(type)))
    .map(type => follow({ ...site, model: type }));
  const saved = shared.find((it): it is Followed => !(it instanceof Refusal));
  return saved
    ? { ...saved, isSavedType: true }
    : new Refusal("no-model", `it serves ${forms.length} forms, which do not share a declaration of it`);
}

/** Calls a path missing only if that is sure, since a missing path fails a user's CI. */
function followInOne(compiler: Compiler, site: FoundSite, model: TS.Type, keys: Key[]): Followed | Refusal {
  const walk = walkThrough(compiler, model, keys);
  if (!(walk instanceof DeadEnd)) return { model, walk };
  const { library, doubt, otherModels } = site;
  if (library.reservedKeys?.some(key => key === keys[walk.position])) return new CheckedRefusal("reserved");
  if (walk.reason !== "missing-path") return walk;
  for (const other of otherModels?.() ?? []) {
    const inOther = walkThrough(compiler, other, keys);
    if (!(inOther instanceof DeadEnd)) return { model: other, walk: inOther };
    if (inOther.reason !== "missing-path") return inOther;
  }
  if (doubt !== undefined) return new Refusal("no-model", `${walk.detail}, and ${doubt}`);
  // A form joins the keys of a schema's issue with dots, so `["rows.0.qty"]` reaches its field too.
  const parts = keys.flatMap<Key>(key =>
    library.isValidator && typeof key === "string" ? key.split(/[.[\]]+/).filter(Boolean) : key,
  );
  const isJoined = parts.length > keys.length && !(walkThrough(compiler, model, parts) instanceof DeadEnd);
  return isJoined ? new CheckedRefusal("spelling", "one of its keys is a whole path") : walk;
}

/** Whether a property's name is the member's declaration, or is typed by it, as in an object of the form's own error type. */
export function isReachedByRename(
  { ts, checker }: Compiler,
  name: TS.Expression,
  declaration: TS.Node | undefined,
): boolean {
  const { parent } = name;
  if (ts.isElementAccessExpression(parent)) return checker.getSymbolAtLocation(name)?.declarations?.[0] === declaration;
  if ((parent as TS.NamedDeclaration).name !== (name as TS.Node)) return false;
  // A model that is inferred from a schema may not remember where its keys are declared.
  if (!declaration || parent === declaration) return true;
  const owner = ts.isPropertyAccessExpression(parent)
    ? checker.getTypeAtLocation(parent.expression)
    : checker.getContextualType(parent.parent as TS.ObjectLiteralExpression);
  const members = (owner ? armsOf(owner) : []).map(arm => arm.getProperty(writtenNameOf({ name })));
  return members.some(member => member?.declarations?.some(each => each === declaration));
}
