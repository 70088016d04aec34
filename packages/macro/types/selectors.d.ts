import type { Leaf } from "./leaves.js";
import type { Ref } from "./ref.js";
import type { Member } from "./selection.js";

// With `<Model>` given, TypeScript infers nothing else, so there is no literal to lose by showing more than a `Ref`.
// The plain model lets through a cast, `satisfies` and a member of a leaf. AnyKey lets through a generic key.
export type WideSelector<Model, Selected> = (model: Ref<Model> & Plain<Model> & AnyKey<Model>) => Selected;

/** A member as a WideSelector may give it. An object that lost its `Ref` is left out: it may be a selection. */
export type WideMember = Member | Leaf;

/** A selector whose parameter is annotated with the model itself. Only a leaf can be told from a selection. */
export type PlainSelector<Model> = (model: Model) => Leaf;

// Not `Record<keyof Model, …>`, which models with the same keys would share, so that Rename would change them all.
type AnyKey<Model> = { readonly [Key in keyof Model]-?: NonNullable<Member> };

// The model less its nulls. One member of type `null` would reduce the whole intersection with `Ref` to `never`.
type Plain<Value> = Value extends null | undefined
  ? never
  : Value extends Leaf
    ? Value
    : Value extends readonly (infer Element)[]
      ? Plain<Element>[]
      : { [Key in keyof Value]: Plain<Value[Key]> };

export {};
