import type TS from "typescript";

/** The model of a selector, inline or named. Undefined for any other argument, and for a closure, which has none. */
export function modelOfSelector(checker: TS.TypeChecker, selector: TS.Type): TS.Type | undefined {
  const type = firstParameter(checker, selector);
  // A `Ref` keeps its model as the result of a function, under the unique symbol VALUE.
  const value = type?.getProperties().find(({ name }) => name.startsWith("__@VALUE@"));
  return (value && checker.getTypeOfSymbol(value).getCallSignatures()[0]?.getReturnType()) ?? type;
}

/** The model of a bound or curried `pathof`. */
export function modelOfBound(checker: TS.TypeChecker, bound: TS.Type): TS.Type | undefined {
  const selector = firstParameter(checker, bound);
  return selector && modelOfSelector(checker, selector);
}

function firstParameter(checker: TS.TypeChecker, callable: TS.Type): TS.Type | undefined {
  const parameter = callable.getCallSignatures()[0]?.parameters[0];
  return parameter && checker.getTypeOfSymbol(parameter);
}

/** Whether any other key passes beside the model's own, as `any`. `Order & FieldValues` is such a model. */
export function takesAnyKey(ts: typeof TS, model: TS.Type): boolean {
  const arms = model.isUnion() ? model.types : [model];
  return arms.some(arm => (arm.getStringIndexType()?.flags ?? 0) & ts.TypeFlags.Any);
}
