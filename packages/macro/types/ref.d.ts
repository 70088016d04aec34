import type { Leaf } from "./leaves.js";
import type { StepOf } from "./steps.js";

// Not exported, or editors would offer to import them among the members of every model.
declare const STEPS: unique symbol;
declare const VALUE: unique symbol;

/** Where a member is and what it holds, under keys that no selector can name. */
export interface Place<out Value, out Steps> {
  readonly [STEPS]: Steps;
  // Wrapped, because the arms of a union are intersected, and two bare literals would reduce the whole to `never`.
  readonly [VALUE]: () => Value;
}

/** Anything but a Place. */
export interface NoPlace {
  readonly [STEPS]?: never;
}

/**
 * What a selector sees in place of the model: the same members, each of which knows its own path.
 * Annotate a selector's parameter with it to get a literal type from a direct call, or to share a model between files.
 *
 * @example
 * type U = Ref<User>;
 * pathof((u: U) => u.address.city); // "address.city"
 */
export type Ref<Model, Steps extends unknown[] = []> = Place<Model, Steps> & Members<Model, Steps, Model>;

// Distributive so that, for a generic `T extends Base`, TypeScript falls back on the members of Base.
// For a concrete union every branch is the same intersection, and they collapse into one.
type Members<Arm, Steps extends unknown[], Union> = Arm extends unknown
  ? 0 extends 1 & Arm
    ? Anything<Steps>
    : Merge<Boxed<Union, Steps>> &
        MembersOfArm<Arm, Steps> &
        (Arm extends readonly unknown[] ? PastTheEnd<Extract<Union, readonly unknown[]>> : unknown)
  : never;

type MembersOfArm<Arm, Steps extends unknown[]> = Arm extends Leaf
  ? unknown
  : Arm extends readonly unknown[]
    ? "0" extends keyof Arm
      ? List<Arm[number], Steps> & Slots<Arm, Steps>
      : List<Arm[number], Steps>
    : string extends keyof Arm
      ? Fields<Arm, Steps> & Indexed<Arm[string & keyof Arm], Steps>
      : Fields<Arm, Steps>;

// Intersecting the arms of a union offers the members of them all, each still linked to its declaration.
// Box is invariant so that the compiler compares boxes by their arguments and never looks inside one.
// Looking inside a recursive union, such as JSON or a syntax tree, ends in TS2589 or exhausts memory.
interface Box<in out Arm, in out Steps extends unknown[]> {
  members: MembersOfArm<Arm, Steps>;
}
type Boxed<Arm, Steps extends unknown[]> = Arm extends Leaf ? never : (box: Box<Arm, Steps>) => void;
type Merge<Boxes> = [Boxes] extends [never]
  ? unknown
  : [Boxes] extends [(box: infer All) => void]
    ? All[keyof All]
    : never;

// Rename and Go to Definition reach a selector only through exactly `Key in keyof Model`.
// `keyof Model & string` and `Exclude<keyof Model, …>` check the same and lose the link without a sign.
type Fields<Model, Steps extends unknown[]> = {
  readonly [Key in keyof Model]-?: Ref<Model[Key], [...Steps, StepOf<Key>]>;
};

type Slots<Tuple, Steps extends unknown[]> = {
  readonly [Key in keyof Tuple & `${number}`]: Ref<Tuple[Key], [...Steps, StepOf<Key>]>;
};

// The signature that lets a loop index a tuple admits every literal too. This takes back the likeliest wrong one.
type PastTheEnd<Tuple extends readonly unknown[]> = number extends Tuple["length"]
  ? unknown
  : { readonly [Key in Exclude<`${Tuple["length"]}`, keyof Tuple>]: unknown };

interface Indexed<Element, Steps extends unknown[]> {
  readonly [index: number]: Ref<Element, [...Steps, number]>;
}

interface List<Element, Steps extends unknown[]> extends Indexed<Element, Steps> {
  readonly length: Ref<number, [...Steps, "length"]>;
}

type Anything<Steps extends unknown[]> = { readonly [key: string]: Ref<any, [...Steps, string]> } & Indexed<any, Steps>;

export {};
