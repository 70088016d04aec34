import type TS from "typescript";
import type { Compiler } from "../../compiler";
import type { Claim, Library, Style } from "../libraries/library";
import { type Reason, Refusal } from "../reasons";
import { type FoundSite, SiteFinder } from "../sites/find";
import { calleeName, calleeOf, type CallLike, ownerOf } from "../syntax/calls";
import { givenBeside } from "../syntax/slot";
import { splitIntoKeys } from "./keys";
import type { Path, Step } from "./path";
import { stepsThrough } from "./steps";
import { refuseUntyped } from "./untyped";

interface SiteInCode {
  /** A string, an array of keys or the name of a property. One that is refused may be a variable. */
  node: TS.Expression;
  library: Library;
  /** Whether it is the name of a property, and so needs brackets once it is a call. */
  isKey: boolean;
  /** Whether the compiler would reject a path that the model lacks. */
  isCheckedByCompiler: boolean;
  /** The call or element that receives it. */
  call?: CallLike;
  /** The object whose method is called, or the pattern that took the method out of it. */
  owner?: TS.Expression | TS.ObjectBindingPattern;
  /** The names and chains of members that are given along with it, such as a `control`. */
  beside: TS.Expression[];
}

/** A path that its model has. */
export interface ResolvedSite extends SiteInCode, Omit<Claim, "model" | "form"> {
  refusal?: undefined;
  model: TS.Type;
  steps: Step[];
  value: Path["value"];
  style: Style;
  /** Whether it has no index, so that the dot and the bracket style spell it alike. Its style is then the library's. */
  isPlain: boolean;
  /** The constants that it starts with. Their keys are among its steps, so a dynamic one may lie outside the node. */
  prefixes: TS.VariableDeclaration[];
}

export interface RefusedSite extends SiteInCode {
  refusal: Refusal;
}

export type CheckedSite = ResolvedSite | RefusedSite;

/** Kept for as long as the checker is: two lint rules ask about each file. */
const known = new WeakMap<TS.TypeChecker, { finder: SiteFinder; files: Map<TS.SourceFile, readonly CheckedSite[]> }>();

/** Every path that the file gives to a library, in source order. */
export function resolveSites(compiler: Compiler, file: TS.SourceFile): readonly CheckedSite[] {
  const { checker } = compiler;
  if (!known.has(checker)) known.set(checker, { finder: new SiteFinder(compiler), files: new Map() });
  const { finder, files } = known.get(checker)!;
  const found = files.get(file) ?? finder.sitesIn(file).map(site => resolveSite(compiler, site));
  files.set(file, found);
  return found;
}

function resolveSite(compiler: Compiler, site: FoundSite): CheckedSite {
  const place = surroundingsOf(compiler, site);
  const outcome = site.strings ? inVariable(compiler, site, place) : resolvePath(compiler, site, place);
  return outcome instanceof Refusal ? { ...place, refusal: outcome } : outcome;
}

function surroundingsOf(compiler: Compiler, site: FoundSite): SiteInCode {
  const { ts } = compiler;
  const { node, library, slot, strings, isCheckedByCompiler = false } = site;
  return {
    node,
    library,
    isKey: !strings && ts.isObjectLiteralElement(node.parent) && node.parent.name === (node as TS.Node),
    isCheckedByCompiler,
    call: slot?.call,
    owner: slot && ownerOf(compiler, slot.call),
    beside: slot ? givenBeside(ts, slot) : [],
  };
}

function resolvePath(compiler: Compiler, site: FoundSite, place: SiteInCode): ResolvedSite | Refusal {
  const { ts } = compiler;
  const { node, library, model, schema, circular, form, annotations } = site;
  const { call, beside } = place;
  if (!model) return new Refusal("no-model", "no provider of a typed form is in sight");
  if (model instanceof Refusal) return model;
  const sources = [...beside, ...(call ? [calleeOf(ts, call)] : annotations.map(({ type }) => type))];
  const split = refuseUntyped(compiler, model, form, sources) ?? splitIntoKeys(compiler, node);
  if (split instanceof Refusal) return split;
  const steps = stepsThrough(compiler, model, split.keys);
  if (steps instanceof Refusal) {
    if (library.reservedKeys?.some(key => key === split.keys[0] && !model.getProperty(key)))
      return new Refusal("reserved");
    if (!site.isGuessed || steps.reason !== "missing-path") return steps;
    return new Refusal("no-model", `${steps.detail}, and ${calleeName(ts, call!)} is not seen to use it as a path`);
  }
  if (split.obstacle) return split.obstacle;
  if (place.isKey && !ts.isPropertyAssignment(node.parent)) {
    return new Refusal("spelling", "it is the name of a shorthand property or a method");
  }
  const { value, style = library.style, prefixes = [] } = split;
  return { ...place, model, schema, circular, steps, value, style, isPlain: !split.style, prefixes };
}

/** A variable is never rewritten, as it may have other uses. The strings that it holds are still checked. */
function inVariable(compiler: Compiler, site: FoundSite, place: SiteInCode): Refusal {
  const strings = site.library.takesKeyArrays ? [] : site.strings!;
  const refusals = strings
    .map(node => resolvePath(compiler, { ...site, node }, place))
    .filter(it => it instanceof Refusal);
  // In a list of strings, only some may be paths. So a fault counts only if all of them have it.
  const isAll = (reason: Reason): boolean =>
    refusals.length === strings.length && refusals.every(it => it.reason === reason);
  if (refusals.length > 0 && isAll(refusals[0].reason)) return refusals[0];
  const [first, ...more] = site.strings!;
  return new Refusal(
    "variable",
    `it holds ${first.getText()}${more.length > 0 ? ` or one of ${more.length} more` : ""}`,
  );
}
