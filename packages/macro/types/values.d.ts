import type { AddedTo, Leaf, Primitive } from "./leaves.js";
import type { Place } from "./ref.js";
import type { StepsTo } from "./selection.js";
import type { Step } from "./steps.js";

/** What reading a selected member may give. */
export type Readable<Model, Selected> = ValueAt<Model, StepsTo<Selected>, undefined>;

/** What may be written to a selected member. A dynamic key may select one of several, and it has to suit them all. */
export type Writable<Model, Selected> =
  Setters<Model, Selected, StepsTo<Selected>> extends { set: (value: infer Value) => void } ? Value : never;

// Walking the model finds the member in every arm of a union, but stalls if the model is a type parameter.
// The `Ref` knows the value even then, as long as it stands for one member.
type Setters<Model, Selected, Steps> = Steps extends unknown
  ? {
      set: (
        value: ValueAt<Model, Steps, never> | ([StepsTo<Selected>] extends [Steps] ? Held<Selected> : never),
      ) => void;
    }
  : never;

type Held<Selected> = (() => Selected) extends () => Place<infer Value, unknown> | undefined ? Value : never;

/** What lies at the end of the steps. `Absent` joins it wherever the way there may be cut short. */
type ValueAt<Model, Steps, Absent> = Steps extends [infer Head extends Step, ...infer Rest]
  ? ValueAt<Child<Model, Head, Absent>, Rest, Absent>
  : Model;

type Child<Parent, Key extends Step, Absent> = Parent extends Leaf
  ? Parent extends Primitive
    ? Absent
    : [AddedTo<Parent>] extends [never]
      ? Absent
      : ChildOfObject<AddedTo<Parent>, Key, Absent>
  : ChildOfObject<Parent, Key, Absent>;

type ChildOfObject<Parent, Key extends Step, Absent> = Key extends keyof Parent
  ? Parent[Key] | Unlisted<Key, Absent>
  : `${Key}` extends keyof Parent
    ? Parent[`${Key}`] | Unlisted<Key, Absent>
    : Absent;

/** An array or a record need not have the entry that is asked for, whatever noUncheckedIndexedAccess is set to. */
type Unlisted<Key extends Step, Absent> = {} extends Record<Key, unknown> ? Absent : never;

export {};
