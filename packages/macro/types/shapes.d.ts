// Nothing here depends on the way to a member, so the compiler works it out once for each type in a model.
//
// It puts off a condition on a type parameter, and goes by the parameter's constraint if the condition distributes.
// Failing that, as for `Readonly<T>`, it takes every `infer` for `unknown`. The types below look for that, to choose
// the branch that a generic type gets.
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

/** A Shape, but for the two commonest kinds: a plain object stands for itself, and a leaf is `void`. */
export type ShapeOf<Model> = [Model, true] extends [unknown, infer Decided]
  ? Decided extends true
    ? Combined<ShapesOfArms<Model, Extract<Model, readonly unknown[]>>>
    : ShapesOfArms<Model, never>
  : never;

// The leaves are dropped in a second pass, because the compiler disregards a constraint that comes to `never`.
type ShapesOfArms<Model, Arrays> = Exclude<ShapeOfArm<Model, Arrays>, void>;

// Two conditions side by side. Were one nested here, a constraint would be given both of its branches.
type ShapeOfArm<Arm, Arrays> = Arm extends infer Known ? IfVague<Known, Arm> | IfKnown<Known, Arrays> : never;

type IfVague<Known, Arm> = unknown extends Known
  ? 0 extends 1 & Known
    ? Shape<"any", unknown>
    : // With all of its keys, it would let through a generic key, whose path no type can tell.
      Shape<"generic", Omit<Arm, symbol>>
  : never;

type IfKnown<Arm, Arrays> = unknown extends Arm ? never : ShapeOfEntered<Entered<Arm>, Arrays>;

type ShapeOfEntered<Arm, Arrays> = [Arm] extends [never]
  ? void
  : [Arm] extends [readonly unknown[]]
    ? ShapeOfArray<Arm, Arm | Arrays>
    : string extends keyof Arm
      ? Shape<"record", Arm>
      : Arm;

// Each array of a union has the positions of them all, or those of a tuple would hide the elements of a list.
type ShapeOfArray<Arm, Arrays> = [SlotOf<Arrays>, number] extends [never, LengthOf<Arrays>]
  ? Shape<"list", Arm>
  : Shape<"tuple", [Arm, Arrays]>;

/** The fixed positions of any of the arrays. */
export type SlotOf<Arrays> = Arrays extends unknown ? keyof Arrays & `${number}` : never;

export type LengthOf<Arrays> = Arrays extends readonly unknown[] ? Arrays["length"] : never;

type Combined<Shapes> = [Shapes] extends [never]
  ? void
  : IsUnion<Shapes> extends true
    ? Shape<"union", Shapes>
    : Shapes;

// By identity, since arms that differ only in optional members are assignable to each other.
type IsUnion<Arm, Whole = Arm> = Arm extends unknown
  ? (<T>() => T extends Arm ? 1 : 0) extends <T>() => T extends Whole ? 1 : 0
    ? false
    : true
  : never;

export {};
