// Step 2: reads each site's path, and follows it through its model.
import type TS from "typescript";
import type { Compiler } from "../../compiler";
import type { Claim, Library, Style } from "../libraries/library";
import { Refusal } from "../reasons";
import { finderOf, type FoundSite } from "../sites/find";
import { calleeOf, type CallLike, ownerOf } from "../syntax/calls";
import { givenBeside } from "../syntax/slot";
import { CheckedRefusal, followKeys, isReachedByRename } from "./follow";
import type { Path, Step } from "./path";
import { stringOfConstant } from "./prefix";
import { readPath, readSelector, type WrittenPath } from "./read";
import { walkThrough } from "./steps";
import { refuseUntyped } from "./untyped";

interface SiteInCode {
  /** A string, an array of keys or the name of a property. One that is refused may be a variable. */
  node: TS.Expression;
  library: Library;
  /** Whether it is the name of a property, and so needs brackets once it is a call. */
  isKey: boolean;
  /** Whether it stands in a schema or a validator, which a server or a script may load without a transform. */
  isInSchema: boolean;
  /** Whether the compiler would reject a path that the model lacks. */
  isCheckedByCompiler: boolean;
  /** Whether a Rename of one of its keys would leave it refused as a missing path. */
  wouldGoMissing: boolean;
  /** Set if a second declaration would still give the path after that Rename, so that nothing reports it. */
  isDeclaredTwice?: boolean;
  /** The call or element that receives it. */
  call?: CallLike;
  /** The object whose method is called, or the pattern that took the method out of it. */
  owner?: TS.Expression | TS.ObjectBindingPattern;
  /** The names and chains of members that are given along with it, such as a `control`. */
  beside: TS.Expression[];
}

/** A path that its model has. */
export interface ResolvedSite
  extends SiteInCode, Path, Pick<Claim, "schema" | "circular" | "ownChains">, Pick<WrittenPath, "rest" | "inlined"> {
  refusal?: undefined;
  /** The type that its own steps start from. */
  model: TS.Type;
  isSavedType?: boolean;
  /** Of its last key. */
  declaration?: TS.Node;
  /** If that is only a part of the form's values: their type, and the steps from there to the part. */
  whole?: { model: TS.Type; steps: Step[] };
  style: Style;
  /** Whether it has no index, so that the dot and the bracket style spell it alike. Its style is then the library's. */
  isPlain: boolean;
}

export interface RefusedSite extends SiteInCode {
  refusal: Refusal;
}

export type CheckedSite = ResolvedSite | RefusedSite;

/** Kept for as long as the checker is: two lint rules ask about each file. */
const known = new WeakMap<TS.TypeChecker, Map<TS.SourceFile, readonly CheckedSite[]>>();

/** Every path that the file gives to a library, in source order. */
export function resolveSites(compiler: Compiler, file: TS.SourceFile): readonly CheckedSite[] {
  const { checker } = compiler;
  if (!known.has(checker)) known.set(checker, new Map());
  const files = known.get(checker)!;
  if (!files.has(file)) files.set(file, resolveAll(compiler, finderOf(compiler).sitesIn(file)));
  return files.get(file)!;
}

/** The selectors whose form lacks their path. One that is bound to another type has missed a Rename in the form's own. */
export function staleSelectors(compiler: Compiler, file: TS.SourceFile): CheckedSite[] {
  return finderOf(compiler)
    .selectorsIn(file)
    .flatMap(site => {
      const path = readSelector(compiler, site.node, site.isOneKey);
      const checked = path && resolvePath(compiler, site, path);
      return checked?.refusal?.reason === "missing-path" ? checked : [];
    });
}

function resolveAll(compiler: Compiler, found: FoundSite[]): CheckedSite[] {
  const sites = new Map(found.map(site => [site.node, site]));
  const resolved: CheckedSite[] = [];
  for (const site of sites.values()) {
    if (site.strings) {
      resolved.push(...resolveVariable(compiler, site));
      continue;
    }
    if (site.isMadeByCall) {
      resolved.push({ ...surroundingsOf(compiler, site), refusal: new Refusal("computed", "a function makes it") });
      continue;
    }
    const { path, constant } = readPath(compiler, site.node, site.isOneKey);
    const checked = path && resolvePath(compiler, site, path);
    if (checked) resolved.push(checked);
    // The loop comes to it in its turn.
    const prefix = constant && stringOfConstant(compiler, constant);
    if (prefix && !sites.has(prefix)) sites.set(prefix, { ...site, node: prefix, isPrefix: true });
  }
  return resolved.toSorted((a, b) => a.node.pos - b.node.pos);
}

function surroundingsOf(compiler: Compiler, site: FoundSite): SiteInCode {
  const { ts } = compiler;
  const { node, library, slot, strings, isPrefix, isCheckedByCompiler = false } = site;
  return {
    node,
    library,
    isKey: !strings && ts.isObjectLiteralElement(node.parent) && node.parent.name === (node as TS.Node),
    isInSchema: library.isValidator === true || site.isInValidator === true,
    isCheckedByCompiler,
    wouldGoMissing: false,
    call: isPrefix ? undefined : slot?.call,
    owner: slot && ownerOf(compiler, slot.call),
    beside: slot ? givenBeside(ts, slot) : [],
  };
}

/** Undefined for what needs no selector: an empty path, and a key that Rename reaches already. */
function resolvePath(compiler: Compiler, site: FoundSite, path: WrittenPath | Refusal): CheckedSite | undefined {
  if (!(path instanceof Refusal) && path.keys.length === 0) return undefined;
  const { ts } = compiler;
  const { node, library, schema, circular, ownChains, form, annotations } = site;
  const inCode = surroundingsOf(compiler, site);
  const refused = (refusal: Refusal): RefusedSite => ({ ...inCode, refusal });
  if (!site.model) return refused(new Refusal("no-model", "no provider of a typed form is in sight"));
  if (site.model instanceof Refusal) return refused(site.model);
  const sources = [
    ...inCode.beside,
    ...(site.slot ? [calleeOf(ts, site.slot.call)] : annotations.map(({ type }) => type)),
  ];
  const untyped = refuseUntyped(compiler, site.model, form, sources);
  inCode.isCheckedByCompiler &&= !untyped && !site.model.getStringIndexType();
  if (untyped) return refused(untyped);
  if (path instanceof Refusal) return refused(path);

  const keys = [...path.prefixKeys, ...path.keys];
  const followed = followKeys(compiler, site, site.model, keys);
  if (followed instanceof Refusal) return { ...refused(followed), wouldGoMissing: followed instanceof CheckedRefusal };
  const { model, walk, isSavedType } = followed;
  if (
    site.isInValidator &&
    !ts.isArrayLiteralExpression(node) &&
    isReachedByRename(compiler, node, walk.declarations.at(-1))
  )
    return undefined;
  inCode.wouldGoMissing = walk.isClosed && !isSavedType && site.doubt === undefined;
  inCode.isDeclaredTwice = walk.isDeclaredTwice;
  const obstacle = path.obstacle ?? walk.obstacle;
  if (obstacle) return refused(obstacle);
  if (inCode.isKey && !ts.isPropertyAssignment(node.parent)) {
    return refused(new Refusal("spelling", "it is the name of a shorthand property or a method"));
  }

  const { value, rest, inlined } = path;
  // One key is a string, even where the library's paths are arrays.
  const style = path.style ?? (library.style === "keys" ? "dot" : library.style);
  const resolved = {
    ...inCode,
    model,
    schema,
    circular,
    ownChains,
    isSavedType,
    declaration: walk.declarations.at(-1),
    steps: walk.steps,
    value,
    style,
    isPlain: !path.style,
    rest,
    inlined,
  };
  const depth = walk.steps.length - path.keys.length;
  if (depth === 0) return resolved;
  const [part, another] = new Set(walk.types[depth - 1].map(type => type.getNonNullableType()));
  const own = another ? undefined : walkThrough(compiler, part, path.keys);
  if (!own || own instanceof Refusal) return refused(new Refusal("computed", "it starts from one of several types"));
  const refusal = refuseUntyped(compiler, part, undefined, []) ?? own.obstacle;
  return refusal
    ? refused(refusal)
    : { ...resolved, model: part, steps: own.steps, whole: { model, steps: walk.steps.slice(0, depth) } };
}

/** A variable is never rewritten, as it may have other uses. The strings that it holds are still checked. */
function resolveVariable(compiler: Compiler, site: FoundSite): RefusedSite[] {
  const [first, ...more] = site.strings!;
  const strings = site.library.takesKeyArrays ? [] : site.strings!;
  const held = strings.flatMap(node => {
    const { path } = readPath(compiler, node);
    return (path && resolvePath(compiler, { ...site, node }, path)) ?? [];
  });
  if (held.length === 0 && strings.length > 0) return [];
  // In a list of strings, only some may be paths. So a fault counts only if all of them have it.
  const shared = held.every(({ refusal }) => refusal?.reason === held[0].refusal?.reason)
    ? held[0]?.refusal
    : undefined;
  const detail = `it holds ${first.getText()}${more.length > 0 ? ` or one of ${more.length} more` : ""}`;
  const inCode = surroundingsOf(compiler, site);
  return [
    {
      ...inCode,
      isCheckedByCompiler: held[0]?.isCheckedByCompiler ?? inCode.isCheckedByCompiler,
      wouldGoMissing: held.length === 1 && held[0].wouldGoMissing,
      isDeclaredTwice: held.some(each => each.isDeclaredTwice),
      refusal: shared ?? new Refusal("variable", detail),
    },
  ];
}
