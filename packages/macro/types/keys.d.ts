import type { Members, Place } from "./ref.js";
import type { Shape, ShapeOf } from "./shapes.js";
import type { Step } from "./steps.js";
import type { Exact, Style } from "./styles.js";

/** The members of a bound `pathof`: each key that a selector could start with, typed as its path. */
export type Keys<Model, S extends Style> = KeysOfShape<ShapeOf<Model>, S>;

// Distributive for the same reason as Members.
type KeysOfShape<Of, S extends Style> = Of extends unknown ? KeysOfRefs<Of, Members<Of, []>, S> : never;

type KeysOfRefs<Of, Refs, S extends Style> = KeyPaths<Refs & Overridden<Of, keyof Refs>, S> & Barred<Of, keyof Refs>;

// Exactly `Key in keyof`, for Rename. A plain key is spelled here, as the way through its `Ref` costs far more.
type KeyPaths<Refs, S extends Style> = {
  readonly [Key in keyof Refs]: Key extends Awkward
    ? PathOfRef<Refs[Key], S>
    : Key extends string
      ? S extends "keys"
        ? [`${Key}`]
        : S extends "pointer"
          ? `/${Key}`
          : S extends "quoted"
            ? // A pattern stands for awkward keys too.
              {} extends { [_ in Key]: 1 }
              ? PathOfRef<Refs[Key], S>
              : `${Key}`
            : `${Key}`
      : PathOfRef<Refs[Key], S>;
};

/** A key that some style writes as an index, quotes or escapes. */
type Awkward = `${number}` | "" | `${string}${"." | "[" | "]" | "~" | "/"}${string}`;

type PathOfRef<Selected, S extends Style> = (() => Selected) extends () => Place<unknown, infer Steps extends [Step]>
  ? Exact<Steps, S>
  : unknown;

type Generic = Shape<"generic", any>;

/** What can be called has these members, and they come before an index signature. */
type FunctionKey = keyof Absent;

// A record has every key. No condition can test the keys of `Partial<T>`, so there one that it lacks may be `undefined`.
// These go in before the mapping, and mention their model, or Rename would take one `name` for that of every function.
type Overridden<Of, Own> = Of extends Generic
  ? { readonly [Key in FunctionKey]?: Of }
  : string extends Own
    ? { readonly [Key in FunctionKey]: Of }
    : unknown;

type Barred<Of, Own> = Of extends Generic ? unknown : AllOf<Exclude<FunctionKey, Own>>;

type AllOf<Key extends FunctionKey> = (Key extends unknown ? (bar: Absent[Key]) => void : never) extends (
  bar: infer All,
) => void
  ? All
  : never;

// A protected member is an error to read and is left out of completion. No type can pick one, so each has its own class.
interface Absent {
  apply: ModelLacksApply;
  arguments: ModelLacksArguments;
  bind: ModelLacksBind;
  call: ModelLacksCall;
  caller: ModelLacksCaller;
  length: ModelLacksLength;
  name: ModelLacksName;
  prototype: ModelLacksPrototype;
  toString: ModelLacksToString;
}
declare class ModelLacksApply {
  protected apply: unknown;
}
declare class ModelLacksArguments {
  protected arguments: unknown;
}
declare class ModelLacksBind {
  protected bind: unknown;
}
declare class ModelLacksCall {
  protected call: unknown;
}
declare class ModelLacksCaller {
  protected caller: unknown;
}
declare class ModelLacksLength {
  protected length: unknown;
}
declare class ModelLacksName {
  protected name: unknown;
}
declare class ModelLacksPrototype {
  protected prototype: unknown;
}
declare class ModelLacksToString {
  protected toString: unknown;
}

export {};
