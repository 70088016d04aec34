import type { Bound, Options } from "./calls.js";
import type { ModelOf } from "./witness.js";

/**
 * A comparison as data, with the member on the left.
 *
 * @example
 * const filters: Condition[] = [conditionof<Plan>(p => p.seats > 10)];
 */
export interface Condition extends ConditionObject {}

// What the calls give, for the same reason as AccessorObject.
type ConditionObject = {
  /** The path to the member, joined by dots. */
  path: string;
  /** The operator as written, or its mirror image if the member was on the right. */
  operator: "===" | "!==" | "==" | "!=" | "<" | "<=" | ">" | ">=";
  /** What the member is compared with. */
  value: unknown;
};

// The plain model and not a `Ref`, so that TypeScript checks the comparison.
type Comparison<Model> = (model: Model) => boolean;

interface ConditionOf {
  // Bound and curried.
  <Model>(): Bound<(selector: Comparison<Model>, options?: Options) => ConditionObject>;

  // Direct.
  <Model>(selector: Comparison<Model>, options?: Options): ConditionObject;

  // Witness.
  <Witness>(witness: Witness, selector: Comparison<ModelOf<Witness>>, options?: Options): ConditionObject;
}

/**
 * Turns a comparison of a member with a value into data. The build replaces the call by a plain object.
 *
 * @example
 * conditionof<Plan>(p => p.tier.level >= min); // { path: "tier.level", operator: ">=", value: min }
 */
export declare const conditionof: ConditionOf;

export {};
