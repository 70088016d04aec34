// Calls and JSX elements, read alike: an element is a call whose first argument is its props.
import type TS from "typescript";
import { armsOf, type Compiler, type TypeScript, unwrap } from "../../compiler";
import { writtenNameOf } from "./expressions";

export type CallLike = TS.CallExpression | TS.NewExpression | TS.JsxOpeningLikeElement;

type Property = TS.ObjectLiteralElement | TS.JsxAttributeLike;

export function calleeOf(ts: TypeScript, call: CallLike): TS.Node {
  return ts.isJsxOpeningLikeElement(call) ? call.tagName : call.expression;
}

/** The last name in the callee, as it is written. */
export function calleeName(ts: TypeScript, call: CallLike): string {
  const callee = calleeOf(ts, call);
  return writtenNameOf(ts.isPropertyAccessExpression(callee) ? callee : { name: callee });
}

export function isIntrinsic(ts: TypeScript, call: CallLike): boolean {
  return ts.isJsxOpeningLikeElement(call) && ts.isIdentifier(call.tagName) && /^[a-z]/.test(call.tagName.text);
}

/** As the callee declares them. To resolve the call would check all its arguments, and an element's children. */
export function signaturesOf(callee: TS.Type): TS.Signature[] {
  return armsOf(callee).flatMap(arm => [...arm.getCallSignatures(), ...arm.getConstructSignatures()]);
}

export function parameterAt(ts: TypeScript, { parameters }: TS.Signature, index: number): TS.Symbol | undefined {
  if (index < parameters.length) return parameters[index];
  const last = parameters.at(-1)?.valueDeclaration;
  return last && ts.isParameter(last) && last.dotDotDotToken ? parameters.at(-1) : undefined;
}

/** The object whose method is called, or the pattern that took the method out of it. */
export function ownerOf(
  { ts, checker }: Compiler,
  call: CallLike,
): TS.Expression | TS.ObjectBindingPattern | undefined {
  const callee = calleeOf(ts, call);
  if (ts.isPropertyAccessExpression(callee)) return callee.expression;
  if (!ts.isIdentifier(callee) || isIntrinsic(ts, call)) return undefined;
  const declaration = checker.getSymbolAtLocation(callee)?.valueDeclaration;
  return declaration && ts.isObjectBindingPattern(declaration.parent) ? declaration.parent : undefined;
}

/** An element's attributes, or the properties of an argument that is written as an object. */
export function propertiesAt(ts: TypeScript, call: CallLike, index: number): readonly Property[] | undefined {
  if (ts.isJsxOpeningLikeElement(call)) return index === 0 ? call.attributes.properties : undefined;
  const argument = call.arguments?.[index] && unwrap(ts, call.arguments[index]);
  return argument && ts.isObjectLiteralExpression(argument) ? argument.properties : undefined;
}

/** What an attribute or a property is given. For a spread, the object. */
export function givenValueOf(ts: TypeScript, property: Property): TS.Expression | undefined {
  if (ts.isShorthandPropertyAssignment(property)) return property.name;
  if (ts.isSpreadAssignment(property) || ts.isJsxSpreadAttribute(property)) return property.expression;
  const { initializer } = property as { initializer?: TS.Expression };
  return initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer;
}
