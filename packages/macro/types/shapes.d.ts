// Nothing here depends on the way to a member, so the compiler works it out once for each type in a model.
import type { AddedTo, Primitive, ValueObject } from "./leaves.js";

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

// The compiler puts off a condition on a type parameter. To find members all the same, it goes by the parameter's
// constraint if the condition distributes, and else takes every `infer` for `unknown`.
/** A Shape, but for the two commonest kinds: a plain object stands for itself, and a leaf is `void`. */
export type ShapeOf<Model> = true | (Model extends unknown ? true : never) extends infer Concrete
  ? Concrete extends true
    ? IsAny<Model> extends true
      ? Shape<"any", unknown>
      : Combined<ShapesOfArms<Model>>
    : Exclude<ShapeOfGeneric<Model>, void>
  : never;

// The first test is the cheap one: the second makes a new type, which the compiler then has to walk.
type IsAny<Type> = unknown extends Type ? (0 extends 1 & Type ? true : false) : false;

/** The shape of each arm that has members. */
type ShapesOfArms<Arm, Whole = Arm> = Arm extends Primitive
  ? never
  : Arm extends readonly unknown[]
    ? ShapeOfArray<Arm, Extract<Whole, readonly unknown[]>>
    : Arm extends ValueObject
      ? AddedTo<Arm>
      : string extends keyof Arm
        ? Shape<"record", Arm>
        : Arm;

// Each array of a union has the positions of them all, or those of a tuple would hide the elements of a list.
type ShapeOfArray<Arm, Arrays> =
  number extends LengthOf<Arrays>
    ? SlotOf<Arrays> extends never
      ? Shape<"list", Arm>
      : Shape<"tuple", [Arm, Arrays]>
    : Shape<"tuple", [Arm, Arrays]>;

/** The fixed positions of any of the arrays. */
export type SlotOf<Arrays> = Arrays extends unknown ? keyof Arrays & `${number}` : never;

export type LengthOf<Arrays> = Arrays extends readonly unknown[] ? Arrays["length"] : never;

type Combined<Shapes, Others = OtherArms<Shapes>> = [Others] extends [never]
  ? void
  : [Others] extends [0]
    ? Shapes
    : Shape<"union", Shapes>;

// Inference sets aside what is identical, whereas arms that differ only in optional members would pass for each other.
/** `0`, and beside it the arms if there are several. */
type OtherArms<Arm, Whole = Arm> = Arm extends unknown
  ? Whole | 0 extends Arm | (infer Others)
    ? Others
    : never
  : never;

// `Known` is the constraint, or `unknown` for a type that has none, such as `Readonly<T>`. The two cases stand side by
// side, because a constraint is given both branches of a condition that is nested here.
type ShapeOfGeneric<Arm> = Arm extends infer Known ? ByConstraint<Known> | ByMembers<Known, Arm> : never;

// A leaf is `void` until the last, because the compiler disregards a constraint that comes to `never`.
type ByConstraint<Known> = unknown extends Known ? never : Combined<ShapesOfArms<Known>>;

// With all of its keys it would let through a generic key, whose path no type can tell.
type ByMembers<Known, Arm> = unknown extends Known
  ? IsAny<Known> extends true
    ? Shape<"any", unknown>
    : Shape<"generic", Omit<Arm, symbol>>
  : never;

export {};
