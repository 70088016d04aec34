import type TS from "typescript";
import { armsOf, type Compiler } from "../../compiler";
import { originsOf } from "../instantiate";
import { LIBRARIES } from "../libraries/index";
import type { Depth, PathTypes } from "./path-types";
import { type Call, calleeOf, parameterAt, receiverOf, wholeValue } from "../slot";

/**
 * Rules a string out by what its receiver declares. To resolve the call would check all its arguments, and an
 * element's children, which for every string of an app is most of a type check.
 */
export function mayBePath(compiler: Compiler, pathTypes: PathTypes, node: TS.Node): boolean {
  const { ts, checker } = compiler;
  const { value, casts } = wholeValue(ts, node);
  const receiver = receiverOf(ts, value);
  if (!receiver || receiver.isReturned || casts.some(cast => pathTypes.ofNode(cast, "value"))) return true;
  const { call, index, names } = receiver;

  const callee = checker.getTypeAtLocation(calleeOf(ts, call)).getNonNullableType();
  const signatures = armsOf(callee).flatMap(arm => [...arm.getCallSignatures(), ...arm.getConstructSignatures()]);
  let symbols = signatures.flatMap(signature => parameterAt(ts, signature, index) ?? []);
  const slotNames = names.length > 0 ? names.slice(-1) : symbols.map(({ name }) => name);
  if (LIBRARIES.some(({ plainSlots }) => slotNames.some(name => plainSlots?.includes(name)))) return true;

  const declare = (depth: Depth): boolean => symbols.some(symbol => pathTypes.isDeclaredBy(symbol, depth));
  for (const [position, name] of names.entries()) {
    if (position === names.length - 1 && declare("property")) return true;
    const declared = symbols.flatMap(symbol => objectsIn(compiler, checker.getTypeOfSymbol(symbol)));
    if (declared.some(type => isOpen(compiler, type, call))) return true;
    symbols = declared.flatMap(type => type.getProperty(name) ?? []).flatMap(originsOf);
  }
  return declare("value");
}

/** What a conditional type or a type parameter stands for shows only once the call is resolved. */
function isOpen(compiler: Compiler, type: TS.Type, call: Call): boolean {
  if (type.isIntersection()) return type.types.some(part => isOpen(compiler, part, call));
  if (!(type.flags & compiler.ts.TypeFlags.Instantiable)) return false;
  // One that is inferred freely is the argument's own type, which declares nothing.
  return !type.isTypeParameter() || call.typeArguments !== undefined || type.getConstraint() !== undefined;
}

/** The arms of a type, with the elements of those that are arrays. */
function objectsIn(compiler: Compiler, type: TS.Type): TS.Type[] {
  return armsOf(type).flatMap(arm => {
    const element = compiler.checker.isArrayLikeType(arm) ? arm.getNumberIndexType() : undefined;
    return element ? [arm, ...armsOf(element)] : arm;
  });
}
