import type { Members, Place } from "./ref.js";
import type { Shape, ShapeOf } from "./shapes.js";
import type { Step } from "./steps.js";
import type { Exact, Style } from "./styles.js";

/** The members of a bound `pathof`: each key that a selector could start with, typed as its path. */
export type Keys<Model, S extends Style> = KeysOfShape<ShapeOf<Model>, S>;

// Distributive for the same reason as Members.
type KeysOfShape<Of, S extends Style> = Of extends unknown
  ? KeyPaths<Members<Of, []>, S> & (Of extends Shape<"generic", any> ? Unsure<Of> : Inherited<Members<Of, []>, S>)
  : never;

// Exactly `Key in keyof`, for Rename. A plain key is spelled here, as the way through its `Ref` costs ten times as much.
type KeyPaths<Refs, S extends Style> = {
  readonly [Key in keyof Refs]: Key extends Awkward
    ? PathOfRef<Refs[Key], S>
    : Key extends string
      ? S extends "keys"
        ? [`${Key}`]
        : S extends "pointer"
          ? `/${Key}`
          : S extends "quoted"
            ? {} extends { [_ in Key]: 1 }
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

// What can be called has the members of Function, and they come before an index signature.
type Inherited<Refs, S extends Style> = string extends keyof Refs
  ? { readonly [Key in keyof Absent]: Key extends keyof Refs ? Exact<[Key], S> : never }
  : AllOf<Absent, Exclude<keyof Absent, keyof Refs>>;

// No condition on the keys of `Partial<T>` is ever decided, but `unknown` gives way to a member that is there.
type Unsure<Of> = { readonly [Key in keyof Absent]: Of extends never ? never : unknown };

type AllOf<Table, Key extends keyof Table> = (Key extends unknown ? (entry: Table[Key]) => void : never) extends (
  entry: infer All,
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
  protected apply;
}
declare class ModelLacksArguments {
  protected arguments;
}
declare class ModelLacksBind {
  protected bind;
}
declare class ModelLacksCall {
  protected call;
}
declare class ModelLacksCaller {
  protected caller;
}
declare class ModelLacksLength {
  protected length;
}
declare class ModelLacksName {
  protected name;
}
declare class ModelLacksPrototype {
  protected prototype;
}
declare class ModelLacksToString {
  protected toString;
}

export {};
