import type { NoPlace, Place } from "./ref.js";
import type { Step } from "./steps.js";
import type { Exact, Style, Wide } from "./styles.js";

/** One member of the model, not the model itself. `?.` adds `undefined` under noUncheckedIndexedAccess. */
export type Member = Place<unknown, AnySteps> | undefined;

type AnySteps = [Step, ...Step[]];

/** What a selector may return: a member, or arrays and objects of members. */
export type Selection = Member | readonly Selection[] | Named<Selection>;

/** An object written in a selector. The model's `Ref` would pass for one if its steps were not ruled out. */
export interface Named<Entry> extends NoPlace {
  readonly [name: string]: Entry;
}

/**
 * A nested selection whose shape is not known, which is all that a call with `<Model>` and a selector can tell.
 * The other call shapes keep the shape.
 *
 * @example
 * const groups: Paths[] = pathof<User>(u => [u.id, [u.address.city, u.address.zip]]);
 */
export type Paths<One = string> = One | Paths<One>[] | { [name: string]: Paths<One> };

/** Whether paths get literal types. They do not when the build changes their letter case. */
type Precision = "exact" | "wide";

// `() => Selected`, because a check of the bare type is put off for as long as it mentions a type parameter.
/** The steps to a selected member, or `unknown` if it was cast to `any`. */
export type StepsTo<Selected> = (() => Selected) extends () => Place<unknown, infer Steps> | undefined ? Steps : never;

/** A selection with each member replaced by its path. */
export type PathsOf<Selected, S extends Style, P extends Precision> = (() => Selected) extends () =>
  | Place<unknown, infer Steps>
  | undefined
  ? AnySteps extends Steps
    ? PathsOfEach<Selected, S, P>
    : Path<Steps, S, P>
  : PathsOfEach<Selected, S, P>;

type Path<Steps, S extends Style, P extends Precision> = P extends "exact" ? Exact<Steps, S> : Wide<S>;

// Distributive so that, for a generic key, TypeScript falls back on the paths of every key that it may be.
type PathsOfEach<Selected, S extends Style, P extends Precision, Whole = Selected> = Selected extends unknown
  ? // A cast to `any` gives a wide path. The `any` after a typo is the compiler's error type, which a conditional
    // type passes on as it is, so whatever receives the path does not report the typo a second time.
    0 extends 1 & Selected
    ? Wide<S>
    : Selected extends Place<unknown, infer Steps>
      ? // What was rejected is inferred as the whole of Member or Selection, and has had its error.
        // `any` here would swallow the paths of a generic key.
        Member extends Whole
        ? never
        : Path<Steps, S, P>
      : Member extends Whole
        ? any
        : { -readonly [Key in keyof Selected]: PathsOf<Selected[Key], S, P> }
  : never;

// Without NoInfer, TypeScript tries to infer the member backwards from the type that the caller expects, and so walks
// the whole of a form library's union of paths at each use. NoInfer vanishes from a string but stays wrapped around
// a tuple, which can then not be spread: that is why keys go without it, and selections have overloads of their own.
/** The path to a single member. */
export type PathTo<Selected, S extends Style> =
  Wide<S> extends TakesNoInfer ? NoInfer<PathsOf<Selected, S, "exact">> : PathsOf<Selected, S, "exact">;

// Before TypeScript 5.4 there is no NoInfer, and whatever is wrapped in it would become `any`.
type TakesNoInfer = [0] extends [NoInfer<1>] ? never : string;

export {};
