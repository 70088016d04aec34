import type TS from "typescript";
import type { Compiler } from "../../compiler";
import type { Claim, Library, Style } from "../libraries/library";
import { type Reason, Refusal } from "../reasons";
import { type Claimed, Finder } from "../sites/find";
import { type Call, calleeName, calleeOf, ownerOf } from "../syntax/calls";
import { givenBeside } from "../syntax/slot";
import { keysOf } from "./keys";
import type { Path, Step } from "./path";
import { stepsThrough } from "./steps";
import { refuseUntyped } from "./untyped";

interface Place {
  /** A string, an array of keys or the name of a property. One that is refused may be a variable. */
  node: TS.Expression;
  library: Library;
  /** Whether it is the `path` of a schema's issue. */
  isSchemaPath: boolean;
  /** Whether it is the name of a property, and so needs brackets once it is a call. */
  isKey: boolean;
  /** Whether it is given to one of the app's functions, which takes a plain string and hands it to the library. */
  isWrapped: boolean;
  /** Whether the compiler would reject a path that the model lacks. */
  isChecked: boolean;
  /** The call or element that receives it. */
  call?: Call;
  /** The object whose method is called, or the pattern that took the method out of it. */
  owner?: TS.Expression | TS.ObjectBindingPattern;
  /** The names and chains of members that are given along with it, such as a `control`. */
  beside: TS.Expression[];
}

/** A path that its model has. */
export interface Typed extends Place, Omit<Claim, "model" | "form"> {
  refusal?: undefined;
  model: TS.Type;
  steps: Step[];
  value: Path["value"];
  style: Style;
  /** Whether the dot and the bracket style both spell it so. Its style is then the library's. */
  isPlain: boolean;
  /** The constants that it starts with. Their keys are among its steps, so a dynamic one may lie outside the node. */
  prefixes: TS.VariableDeclaration[];
}

export interface Refused extends Place {
  refusal: Refusal;
}

export type Found = Typed | Refused;

/** Kept for as long as the checker is: two lint rules ask about each file. */
const known = new WeakMap<TS.TypeChecker, { finder: Finder; files: Map<TS.SourceFile, readonly Found[]> }>();

/** Every path that the file gives to a library, in source order. */
export function findSites(compiler: Compiler, file: TS.SourceFile): readonly Found[] {
  const { checker } = compiler;
  if (!known.has(checker)) known.set(checker, { finder: new Finder(compiler), files: new Map() });
  const { finder, files } = known.get(checker)!;
  const found = files.get(file) ?? finder.claimsIn(file).map(claimed => judge(compiler, claimed));
  files.set(file, found);
  return found;
}

function judge(compiler: Compiler, claimed: Claimed): Found {
  const place = placeOf(compiler, claimed);
  const outcome = claimed.strings ? inVariable(compiler, claimed, place) : follow(compiler, claimed, place);
  return outcome instanceof Refusal ? { ...place, refusal: outcome } : outcome;
}

function placeOf(compiler: Compiler, claimed: Claimed): Place {
  const { ts } = compiler;
  const { node, library, slot, strings, isWrapped = false, isChecked = false } = claimed;
  return {
    node,
    library,
    isSchemaPath: library.style === "keys",
    isKey: !strings && ts.isObjectLiteralElement(node.parent) && node.parent.name === (node as TS.Node),
    isWrapped,
    isChecked,
    call: slot?.call,
    owner: slot && ownerOf(compiler, slot.call),
    beside: slot ? givenBeside(ts, slot) : [],
  };
}

function follow(compiler: Compiler, claimed: Claimed, place: Place): Typed | Refusal {
  const { ts } = compiler;
  const { node, library, model, schema, circular, form, annotations } = claimed;
  const { call, beside } = place;
  if (!model) return new Refusal("no-model", "no provider of a typed form is in sight");
  if (model instanceof Refusal) return model;
  const sources = [...beside, ...(call ? [calleeOf(ts, call)] : annotations.map(({ type }) => type))];
  const spelled = refuseUntyped(compiler, model, form, sources) ?? keysOf(compiler, node);
  if (spelled instanceof Refusal) return spelled;
  const steps = stepsThrough(compiler, model, spelled.keys);
  if (steps instanceof Refusal) {
    if (library.reserved?.some(key => key === spelled.keys[0] && !model.getProperty(key)))
      return new Refusal("reserved");
    if (!claimed.isGuessed || steps.reason !== "missing-path") return steps;
    return new Refusal("no-model", `${steps.detail}, and ${calleeName(ts, call!)} is not seen to use it as a path`);
  }
  if (spelled.obstacle) return spelled.obstacle;
  if (place.isKey && !ts.isPropertyAssignment(node.parent)) {
    return new Refusal("spelling", "it is the name of a shorthand property or a method");
  }
  const { value, style = library.style, prefixes = [] } = spelled;
  return { ...place, model, schema, circular, steps, value, style, isPlain: !spelled.style, prefixes };
}

/** It stays, as the variable may have other uses. What it holds is checked all the same. */
function inVariable(compiler: Compiler, claimed: Claimed, place: Place): Refusal {
  const strings = claimed.library.style === "keys" ? [] : claimed.strings!;
  const refusals = strings
    .map(node => follow(compiler, { ...claimed, node }, place))
    .filter(it => it instanceof Refusal);
  // Of several, some may be meant for other uses.
  const isAll = (reason: Reason): boolean =>
    refusals.length === strings.length && refusals.every(it => it.reason === reason);
  if (refusals.length > 0 && isAll(refusals[0].reason)) return refusals[0];
  const [first, ...more] = claimed.strings!;
  return new Refusal(
    "variable",
    `it holds ${first.getText()}${more.length > 0 ? ` or one of ${more.length} more` : ""}`,
  );
}
