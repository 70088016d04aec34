import type TS from "typescript";
import type { Compiler } from "../../compiler";
import type { Key } from "../libraries/library";
import { Refusal } from "../reasons";
import type { FoundSite } from "../sites/find";
import { DeadEnd, type Walk, walkThrough } from "./steps";

export interface Followed {
  model: TS.Type;
  walk: Walk;
}

/** Follows a site's keys through each form that it reaches. A selector can serve several only if they share the keys' declarations. */
export function followKeys(compiler: Compiler, site: FoundSite, model: TS.Type, keys: Key[]): Followed | Refusal {
  const first = followInOne(compiler, site, model, keys);
  const agrees = (other: Followed | Refusal): boolean =>
    first instanceof Refusal || other instanceof Refusal
      ? (first as Refusal).reason === (other as Refusal).reason
      : first.walk.declarations.every((declaration, i) => declaration === other.walk.declarations[i]);
  const others = site.sharedWith ?? [];
  return others.every(other => agrees(followInOne(compiler, site, other, keys)))
    ? first
    : new Refusal("no-model", `it serves ${others.length + 1} forms, which do not share a declaration of it`);
}

/** Calls a path missing only if that is sure, since a missing path fails a user's CI. */
function followInOne(compiler: Compiler, site: FoundSite, model: TS.Type, keys: Key[]): Followed | Refusal {
  const walk = walkThrough(compiler, model, keys);
  if (!(walk instanceof DeadEnd)) return { model, walk };
  const { library, doubt, otherModels } = site;
  if (library.reservedKeys?.some(key => key === keys[walk.position])) return new Refusal("reserved");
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
  return isJoined ? new Refusal("spelling", "one of its keys is a whole path") : walk;
}
