import type TS from "typescript";
import type { Compiler } from "../../compiler";
import type { Claim, Library } from "../libraries/library";
import type { Path, Step, Style } from "../proposal";
import { Refusal } from "../reasons";
import { type Call, calleeOf, givenBeside, ownerOf } from "../slot";
import { type Claimed, claimsIn } from "./find";
import { keysOf } from "./keys";
import { stepsThrough } from "./steps";
import { refuseUntyped } from "./untyped";

interface Place {
  /** A string, an array of keys, or the name of a property. */
  node: TS.Expression;
  library: Library;
  /** Whether it is the `path` of a schema's issue. */
  isSchemaPath: boolean;
  /** Whether it is the name of a property, and so needs brackets once it is a call. */
  isKey: boolean;
  /** Whether it is given to one of the app's functions, which takes a plain string and hands it to the library. */
  isWrapped: boolean;
  /** The call or element that receives it. */
  call?: Call;
  /** The object whose method is called, or the pattern that took the method out of it. */
  owner?: TS.Expression | TS.ObjectBindingPattern;
  /** The names and chains of members that are given along with it, such as a `control`. */
  beside: TS.Expression[];
}

/** A path that its model has. */
export interface Typed extends Place, Omit<Claim, "model"> {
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

/** Every path that the file gives to a library, in source order. */
export function findSites(compiler: Compiler, file: TS.SourceFile): Found[] {
  return claimsIn(compiler, file).map(claimed => follow(compiler, claimed));
}

function follow(compiler: Compiler, { node, library, slot, model, name, circular }: Claimed): Found {
  const { ts } = compiler;
  const { call } = slot;
  const beside = givenBeside(ts, slot);
  const owner = call && ownerOf(compiler, call);
  const isSchemaPath = library.style === "keys";
  const place: Place = { node, library, isSchemaPath, isKey: false, isWrapped: false, call, owner, beside };
  if (model instanceof Refusal) return { ...place, refusal: model };

  const sources = [...beside, ...(call ? [calleeOf(ts, call)] : slot.written)];
  const spelled = refuseUntyped(compiler, model, sources) ?? keysOf(compiler, node);
  if (spelled instanceof Refusal) return { ...place, refusal: spelled };
  const steps = stepsThrough(compiler, model, spelled.keys);
  if (steps instanceof Refusal) {
    const isReserved = library.reserved?.some(key => key === spelled.keys[0] && !model.getProperty(key));
    return { ...place, refusal: isReserved ? new Refusal("reserved") : steps };
  }
  const { value, style = library.style } = spelled;
  return { ...place, model, name, circular, steps, value, style, isPlain: !spelled.style, prefixes: [] };
}
