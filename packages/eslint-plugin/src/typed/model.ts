import type TS from "typescript";
import type { Services } from "./services";

/** The model of a selector, inline or named. Undefined for any other argument, and for a closure, which has none. */
export function modelOfSelector(
  { converter, compiler: { checker } }: Services,
  selector: TS.Type,
): TS.Type | undefined {
  const type = firstParameter(checker, selector);
  // A `Ref` keeps its model as the result of a function, under the unique symbol VALUE.
  const value = type && converter.propertyUnderSymbol(type, "VALUE");
  return (value && checker.getTypeOfSymbol(value).getCallSignatures()[0]?.getReturnType()) ?? type;
}

/** The model of a bound or curried `pathof`. */
export function modelOfBound(services: Services, bound: TS.Type): TS.Type | undefined {
  const selector = firstParameter(services.compiler.checker, bound);
  return selector && modelOfSelector(services, selector);
}

function firstParameter(checker: TS.TypeChecker, callable: TS.Type): TS.Type | undefined {
  const parameter = callable.getCallSignatures()[0]?.parameters[0];
  return parameter && checker.getTypeOfSymbol(parameter);
}
