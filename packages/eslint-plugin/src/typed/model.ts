import type TS from "typescript";

/** The model of a selector, inline or named. Undefined for any other argument, and for a closure, which has none. */
export function modelOf(checker: TS.TypeChecker, argument: TS.Node): TS.Type | undefined {
  const parameter = checker.getTypeAtLocation(argument).getCallSignatures()[0]?.parameters[0];
  if (!parameter) return undefined;
  const type = checker.getTypeOfSymbol(parameter);
  // A `Ref` keeps its model as the result of a function, under the unique symbol VALUE.
  const value = type.getProperties().find(({ name }) => name.startsWith("__@VALUE@"));
  return (value && checker.getTypeOfSymbol(value).getCallSignatures()[0]?.getReturnType()) ?? type;
}
