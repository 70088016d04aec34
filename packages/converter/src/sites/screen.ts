import type TS from "typescript";
import { armsOf, type Compiler } from "../compiler";
import { originsOf } from "../instantiate";
import { LIBRARIES } from "../libraries/index";
import type { Depth, PathTypes } from "./path-types";
import { calleeOf, parameterAt, receiverOf, wholeValue } from "./slot";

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
    // What a type parameter or a conditional type stands for shows only once the call is resolved.
    const isOpen = (type: TS.Type): boolean =>
      type.isIntersection() ? type.types.some(isOpen) : (type.flags & ts.TypeFlags.Instantiable) !== 0;
    if (
      declared.some(type => isOpen(type) && (call.typeArguments || !type.isTypeParameter() || type.getConstraint()))
    ) {
      return true;
    }
    symbols = declared.flatMap(type => type.getProperty(name) ?? []).flatMap(originsOf);
  }
  return declare("value");
}

/** The arms of a type, with the elements of those that are arrays. */
function objectsIn(compiler: Compiler, type: TS.Type): TS.Type[] {
  return armsOf(type).flatMap(arm => {
    const element = compiler.checker.isArrayLikeType(arm) ? arm.getNumberIndexType() : undefined;
    return element ? [arm, ...armsOf(element)] : arm;
  });
}
