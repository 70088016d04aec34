import type { Bound, Options } from "./calls.js";
import type { WideMember, WideSelector } from "./selectors.js";
import type { Ref } from "./ref.js";
import type { Member, PathsOf, StepsTo } from "./selection.js";
import type { Readable, Writable } from "./values.js";
import type { ModelOf, RefOf } from "./witness.js";

/**
 * A member's path, with functions to read and write it. `Read` is `Value`, plus `undefined` if the member may be absent.
 *
 * @example
 * const column: Accessor<Order, string> = accessorof<Order>()(o => o.customer.email);
 */
export interface Accessor<Model, Value, Path extends string = string, Read = Value | undefined> extends AccessorObject<
  Model,
  Value,
  Path,
  Read
> {}

// What the calls give. A library's declarations spell out a type that is not exported, and so need no pathof.macro.
type AccessorObject<Model, Value, Path extends string = string, Read = Value | undefined> = {
  /** The path, joined by dots. */
  readonly path: Path;
  /** Reads the member, or gives `undefined` if the model or anything on the way is missing. */
  readonly get: {
    <Given extends Model | null | undefined>(model: Given): Read | (Given extends null | undefined ? undefined : never);
    /** Never set. Inferred from the signature alone, `Read` would lose its `undefined`. */
    readonly "~read"?: [Read];
  };
  /** Assigns to the member in place. It creates nothing on the way, so it throws if a parent is missing. */
  readonly set: (model: Model, value: Value) => undefined;
};

type AccessorTo<Model, Selected, Path> =
  unknown extends StepsTo<Selected>
    ? AccessorObject<Model, AnyOrUnknown<Selected>, Extract<Path, string>>
    : AccessorObject<Model, Writable<Model, Selected>, Extract<Path, string>, Readable<Model, Selected>>;

/** `any` for a member that was cast to it, and `unknown` for one reached through a generic key. */
type AnyOrUnknown<Selected> = 0 extends 1 & Selected ? any : unknown;

interface BoundCalls<Model> {
  <Selected extends Member>(
    selector: (model: Ref<Model>) => Selected,
  ): AccessorTo<Model, Selected, PathsOf<Selected, "dot", "exact">>;
  <Selected extends Member>(
    selector: (model: Ref<Model>) => Selected,
    options: Options,
  ): AccessorTo<Model, Selected, string>;
}

interface AccessorOf {
  // Bound and curried.
  <Model>(): Bound<BoundCalls<Model>>;

  // Witness.
  <Witness, Selected extends Member>(
    witness: Witness,
    selector: (model: RefOf<Witness>) => Selected,
  ): AccessorTo<ModelOf<Witness>, Selected, PathsOf<Selected, "dot", "exact">>;
  <Witness, Selected extends Member>(
    witness: Witness,
    selector: (model: RefOf<Witness>) => Selected,
    options: Options,
  ): AccessorTo<ModelOf<Witness>, Selected, string>;

  // Direct, with a `Ref` parameter.
  <Model, Selected extends Member>(
    selector: (model: Ref<Model>) => Selected,
  ): AccessorTo<Model, Selected, PathsOf<Selected, "dot", "exact">>;
  <Model, Selected extends Member>(
    selector: (model: Ref<Model>) => Selected,
    options: Options,
  ): AccessorTo<Model, Selected, string>;

  // Direct, with `<Model>`.
  <Model>(selector: WideSelector<Model, WideMember>, options?: Options): AccessorObject<Model, unknown>;

  // Direct, with a parameter that is annotated with the model. There are no selections to tell a member from.
  <Model, Value>(selector: (model: Model) => Value, options?: Options): AccessorObject<Model, Value>;
}

/**
 * A member's path, with a null-safe `get` and a mutating `set`. The build replaces the call by a plain object.
 *
 * @example
 * const email = accessorof<Order>()(o => o.customer.email);
 * email.path; // "customer.email"
 * email.set(order, email.get(order).trim());
 */
export declare const accessorof: AccessorOf;

export {};
