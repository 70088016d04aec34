// Nothing here depends on the way to a member, so the compiler works it out once for each type in a model.
//
// It puts off a condition on a type parameter, and goes by the parameter's constraint if the condition distributes.
// Failing that, as for `Readonly<T>`, it takes every `infer` for `unknown`. The types below look for that to pick the
// branch that a generic type gets.
import type { Entered } from "./leaves.js";

declare const KIND: unique symbol;

type Kind = "any" | "generic" | "record" | "list" | "tuple" | "union";

/** What kind of members a type has, and the type that they are read from. */
export interface Shape<out K extends Kind, in out Source> {
  [KIND]: K;
  source: Source;
}

export interface AnyShape {
  [KIND]: Kind;
  source: unknown;
}

export type KindOf<S extends AnyShape> = S[typeof KIND];

/** A plain object, which is by far the commonest, is its own shape. That of a leaf is `void`. */
export type ShapeOf<Model> = [Model, true] extends [unknown, infer Decided]
  ? Decided extends true
    ? Combined<WithoutLeaves<ShapeOfArm<Model>>>
    : WithoutLeaves<ShapeOfArm<Model>>
  : never;

type WithoutLeaves<Shapes> = Exclude<Shapes, void>;

// Two conditions side by side. Were one nested here, a constraint would be given both of its branches.
type ShapeOfArm<Arm> = Arm extends infer Known ? IfVague<Known, Arm> | IfKnown<Known> : never;

type IfVague<Known, Arm> = unknown extends Known
  ? 0 extends 1 & Known
    ? Shape<"any", unknown>
    : Shape<"generic", Omit<Arm, symbol>>
  : never;

type IfKnown<Arm> = unknown extends Arm ? never : ShapeOfEntered<Entered<Arm>>;

type ShapeOfEntered<Arm> = [Arm] extends [never]
  ? void
  : [Arm] extends [readonly unknown[]]
    ? ShapeOfArrays<Arm>
    : string extends keyof Arm
      ? Shape<"record", Arm>
      : Arm;

type ShapeOfArrays<Arrays extends readonly unknown[]> = Shape<
  number extends Arrays["length"] ? ([SlotOf<Arrays>] extends [never] ? "list" : "tuple") : "tuple",
  Arrays
>;

/** The fixed positions of any of the arrays. */
export type SlotOf<Arrays> = Arrays extends unknown ? keyof Arrays & `${number}` : never;

type Combined<Shapes> = [Shapes] extends [never]
  ? void
  : IsUnion<Shapes> extends true
    ? Shape<"union", Exclude<Shapes, ArrayShape> | Joined<Extract<Shapes, ArrayShape>["source"]>>
    : Shapes;

interface ArrayShape {
  [KIND]: "list" | "tuple";
  source: readonly unknown[];
}

// The arrays of a union count as one, or a position of a tuple would hide the elements of a list.
type Joined<Arrays extends readonly unknown[]> = [Arrays] extends [never] ? never : ShapeOfArrays<Arrays>;

// By identity, since arms that differ only in optional members are assignable to each other.
type IsUnion<Arm, Whole = Arm> = Arm extends unknown
  ? (<T>() => T extends Arm ? 1 : 0) extends <T>() => T extends Whole ? 1 : 0
    ? false
    : true
  : never;

export {};
