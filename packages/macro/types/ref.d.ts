import type { AnyShape, KindOf, LengthOf, ShapeOf, SlotOf } from "./shapes.js";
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
export type Ref<Model, Steps extends unknown[] = []> = Place<Model, Steps> & Members<ShapeOf<Model>, Steps>;

// Distributive so that, for a generic `T extends Base`, TypeScript falls back on the shape of Base.
export type Members<Shape, Steps extends unknown[]> = Shape extends AnyShape
  ? MembersByKind<Shape["source"], Steps>[KindOf<Shape>]
  : Shape extends void
    ? unknown
    : Fields<Shape, Steps>;

// A table, because the compiler instantiates only the entry that is asked for.
interface MembersByKind<in out Source, in out Steps extends unknown[]> {
  any: Anything<Steps>;
  generic: Fields<Source, Steps>;
  record: Fields<Source, Steps> & Indexed<Source[string & keyof Source], Steps>;
  list: List<Source[number & keyof Source], Steps>;
  tuple: Source extends [infer Arm, infer Arrays]
    ? List<Arm[number & keyof Arm], Steps> & Slots<Arm, Arrays, Steps> & PastTheEnd<Arrays>
    : never;
  union: Merge<Boxed<Source, Steps>>;
}

// Intersecting the arms of a union offers the members of them all, each still linked to its declaration.
// Box is invariant so that the compiler compares boxes by their arguments and never looks inside one.
// Looking inside a recursive union, such as JSON or a syntax tree, ends in TS2589 or exhausts memory.
interface Box<in out Arm, in out Steps extends unknown[]> {
  members: Members<Arm, Steps>;
}
type Boxed<Arm, Steps extends unknown[]> = Arm extends unknown ? (box: Box<Arm, Steps>) => void : never;
type Merge<Boxes> = [Boxes] extends [(box: infer All) => void] ? All[keyof All] : never;

// Rename and Go to Definition reach a selector only through exactly `Key in keyof Model`.
// `keyof Model & string` and `Exclude<keyof Model, …>` check the same and lose the link without a sign.
type Fields<Model, Steps extends unknown[]> = {
  readonly [Key in keyof Model]-?: Ref<Model[Key], [...Steps, StepOf<Key>]>;
};

type Slots<Arm, Arrays, Steps extends unknown[]> = {
  readonly [Key in SlotOf<Arrays>]: Ref<ElementAt<Arm, Key>, [...Steps, StepOf<Key>]>;
};

type ElementAt<Arm, Key> = Key extends keyof Arm
  ? Arm[Key]
  : number extends LengthOf<Arm>
    ? Arm[number & keyof Arm]
    : never;

// The signature that lets a loop index a tuple admits every literal too. This takes back the likeliest wrong one.
type PastTheEnd<Arrays> =
  number extends LengthOf<Arrays>
    ? unknown
    : { readonly [Key in Exclude<`${LengthOf<Arrays>}`, SlotOf<Arrays>>]: unknown };

interface Indexed<Element, Steps extends unknown[]> {
  readonly [index: number]: Ref<Element, [...Steps, number]>;
}

interface List<Element, Steps extends unknown[]> extends Indexed<Element, Steps> {
  readonly length: Ref<number, [...Steps, "length"]>;
}

type Anything<Steps extends unknown[]> = { readonly [key: string]: Ref<any, [...Steps, string]> } & Indexed<any, Steps>;

export {};
