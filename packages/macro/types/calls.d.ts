import type { PlainSelector, WideMember, WideSelector } from "./selectors.js";
import type { Keys } from "./keys.js";
import type { CallsByMethodKeys, MethodKeys } from "./method-keys.js";
import type { NoPlace, Ref } from "./ref.js";
import type { Member, Named, Paths, PathsOf, PathTo, Selection } from "./selection.js";
import type { Style, Wide } from "./styles.js";
import type { RefOf } from "./witness.js";

/**
 * What may follow a selector. It must be written out in the call, as the build reads it from the source.
 *
 * @example
 * pathof<User>(u => u.homeAddress.zipCode, { case: "snake" }); // "home_address.zip_code"
 */
export interface Options {
  /** Converts the static keys, for a server that spells them differently. The path is then no literal type. */
  readonly case: "camel" | "pascal" | "snake";
}

// An intersection on purpose. If any overload returns a plain function type, TypeScript puts off every call of it
// that is an argument, and `<form.Field name={pathof(form, …)}>` infers `unknown` without a word.
export type Bound<Signatures> = Signatures & NoPlace;

export interface BoundCalls<Model, S extends Style> {
  /**
   * The path to the member that the selector reads, or with `nameof` its last key. The build replaces the call by it.
   *
   * @example
   * const at = pathof<Order>();
   * at(o => o.lines[i].qty); // `lines.${i}.qty`
   * at.note; // "note": a bound `pathof` gives one key as a member
   */
  <const Selected extends Member>(selector: (model: Ref<Model>) => Selected): PathTo<Selected, S>;
  /**
   * The selector's array or object, with each member replaced by its path, or with `nameof` by its last key.
   *
   * @example
   * const at = pathof<Order>();
   * at(o => [o.id, o.customer.email]); // ["id", "customer.email"]
   */
  <const Selected extends Selection>(selector: (model: Ref<Model>) => Selected): PathsOf<Selected, S, "exact">;
  // TypeScript 5 lists how each of three overloads failed, but only the last of four. This one makes up the number.
  (selector: Advice): never;
  (selector: (model: Ref<Model>) => Advice): never;
  /**
   * The same with the keys in another letter case, and so with no literal type.
   *
   * @example
   * const at = pathof<User>();
   * at(u => u.homeAddress.zipCode, { case: "snake" }); // "home_address.zip_code"
   */
  <const Selected extends Selection>(
    selector: (model: Ref<Model>) => Selected,
    options: Options,
  ): PathsOf<Selected, S, "wide">;
}

/** No selector gives this. It is what the error for any other selector says. */
type Advice = "Select a member of the model, as in o => o.customer.email, or an array or object of members.";

/** A model that was left out is `unknown`, and in JavaScript `any`. The error for each key then quotes this hint. */
type ModelOrHint<Model> = 0 extends 1 & Model
  ? Model
  : unknown extends Model
    ? "Name the model, as in pathof<Order>()"
    : Model;

type BoundTo<Model, S extends Style> = S extends "name" ? Bound<BoundCalls<Model, S>> : BoundPathOf<Model, S>;

type BoundPathOf<Model, S extends Style> = Bound<CallsBesideKeys<Model, S>> & Keys<Model, S>;

// An older compiler, such as 5.2, intersects a function's own `length` with the model's, and makes the whole `never`.
// A newer one must not be given this member, which Rename would then reach.
type CallsBesideKeys<Model, S extends Style> = [(() => void) & { length: "length" }] extends [never]
  ? CallsWithAnyLength<Model, S>
  : CallsByMethodKeys<Model, S>[MethodKeys<Model>];

interface CallsWithAnyLength<Model, S extends Style> extends BoundCalls<Model, S> {
  readonly length: unknown;
}

// A hover shows a signature's doc comment in place of that of the export or the style, so only one has any.
export interface Calls<S extends Style> {
  // Bound and curried. With two type parameters, the first is passed over when `<Model>` is given.
  <Model, _NotGiven>(): BoundTo<ModelOrHint<Model>, S>;
  <Model>(): BoundTo<Model, S>;

  // A closure. Ahead of the rest, which would take a variable that holds an array for a selection.
  // A direct selector meets it first too, and keeps its tuples only if there is a signature of one parameter to read
  // it by. With two type parameters, it is passed over when `<Model>` is given.
  <Model, const Selected>(closure: (() => unknown) & ((model: Model) => Selected), options?: Options): Wide<S>;

  // Direct, with a `Ref` parameter and options. Ahead of the witness, because a selector's result is inferred once,
  // by the first overload that it meets, and as a witness it would lose its tuples.
  <Model, const Selected extends Member>(selector: (model: Ref<Model>) => Selected, options: Options): Wide<S>;

  // Witness.
  <Witness, const Selected extends Member>(
    witness: Witness,
    selector: (model: RefOf<Witness>) => Selected,
  ): PathTo<Selected, S>;
  <Witness, const Selected extends Selection>(
    witness: Witness,
    selector: (model: RefOf<Witness>) => Selected,
  ): PathsOf<Selected, S, "exact">;
  <Witness, const Selected extends Selection>(
    witness: Witness,
    selector: (model: RefOf<Witness>) => Selected,
    options: Options,
  ): PathsOf<Selected, S, "wide">;

  // Direct, with a `Ref` parameter.
  <Model, const Selected extends Member>(selector: (model: Ref<Model>) => Selected): PathTo<Selected, S>;
  <Model, const Selected extends Selection>(selector: (model: Ref<Model>) => Selected): PathsOf<Selected, S, "exact">;
  <Model, const Selected extends Selection>(
    selector: (model: Ref<Model>) => Selected,
    options: Options,
  ): PathsOf<Selected, S, "wide">;

  // Direct, with `<Model>`: overloads are the only way left to tell one shape of selection from another.
  // The selector is checked once, against the first, where `[never]` makes an array be read as a tuple.
  /**
   * With the model and the selector in one call, TypeScript cannot infer the path's literal type, and React Hook Form
   * and TanStack Form reject the result. Add `()` after the model.
   *
   * @example
   * pathof<Order>(o => o.customer.email); // typed string
   * pathof<Order>()(o => o.customer.email); // typed "customer.email"
   */
  <Model>(selector: WideSelector<Model, WideMember | [never]>, options?: Options): Wide<S>;
  <Model>(selector: WideSelector<Model, readonly [Member]>, options?: Options): [Wide<S>];
  <Model>(selector: WideSelector<Model, readonly [Member, Member]>, options?: Options): [Wide<S>, Wide<S>];
  <Model>(
    selector: WideSelector<Model, readonly [Member, Member, Member]>,
    options?: Options,
  ): [Wide<S>, Wide<S>, Wide<S>];
  <Model>(
    selector: WideSelector<Model, readonly [Member, Member, Member, Member]>,
    options?: Options,
  ): [Wide<S>, Wide<S>, Wide<S>, Wide<S>];
  <Model>(selector: WideSelector<Model, readonly Member[]>, options?: Options): Wide<S>[];
  <Model>(selector: WideSelector<Model, Named<Member>>, options?: Options): Record<string, Wide<S>>;
  <Model>(selector: WideSelector<Model, readonly Selection[]>, options?: Options): Paths<Wide<S>>[];
  <Model>(selector: WideSelector<Model, Named<Selection>>, options?: Options): Record<string, Paths<Wide<S>>>;

  // Direct, with a parameter that is annotated with the model.
  <Model>(selector: PlainSelector<Model>, options?: Options): Wide<S>;

  // Last because a failed call is explained by the last overload.
  <Model>(selector: WideSelector<Model, Selection>, options?: Options): Paths<Wide<S>>;
}

export {};
