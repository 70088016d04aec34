import type { Step } from "./steps.js";

/** The styles that are members of `pathof`. An entry here is all that the types need to offer a new one. */
export interface NamedStyles<Steps> {
  /**
   * Writes an index in brackets, as TanStack Form, Conform, Formik, Final Form, yup and ASP.NET read it.
   *
   * @example
   * const at = pathof.bracket<Order>();
   * at(o => o.lines[0].qty); // "lines[0].qty"
   */
  readonly bracket: Bracket<Steps>;
  /**
   * Like `pathof.bracket`, but quotes a dynamic string, and a key that is empty or holds `.`, `[` or `]`.
   * Formik, Final Form and lodash read it.
   *
   * @example
   * const at = pathof.quoted<Config>();
   * at(c => c.hosts["db.internal"].port); // 'hosts["db.internal"].port'
   */
  readonly quoted: Quoted<Steps>;
  /**
   * Writes a JSON Pointer (RFC 6901), as JSON Patch and Ajv use it.
   *
   * @example
   * const at = pathof.pointer<Order>();
   * at(o => o.lines[0].qty); // "/lines/0/qty"
   */
  readonly pointer: Pointer<Steps>;
  /**
   * Gives the keys in a fresh array, with indexes as numbers, as Ant Design and zod's issues have them.
   *
   * @example
   * const at = pathof.keys<Order>();
   * at(o => o.lines[0].qty); // ["lines", 0, "qty"]
   */
  readonly keys: Steps;
}

interface Styles<Steps> extends NamedStyles<Steps> {
  readonly dot: Dot<Steps>;
  readonly name: Name<Steps>;
}

export type Style = keyof Styles<[]>;

/** The type of a path whose steps are known. */
export type Exact<Steps, S extends Style> = Styles<Steps>[S];

/** The type of a path whose steps are not known. */
export type Wide<S extends Style> = Exact<["key"], S> extends string ? string : (string | number)[];

type Dot<Steps, Path extends string = ""> = Steps extends [infer Head extends Step, ...infer Rest]
  ? Dot<Rest, Dotted<Path, Head>>
  : Path;

type Bracket<Steps, Path extends string = ""> = Steps extends [infer Head extends Step, ...infer Rest]
  ? Bracket<Rest, Head extends number ? `${Path}[${Head}]` : Dotted<Path, Head>>
  : Path;

type Quoted<Steps, Path extends string = ""> = Steps extends [infer Head extends Step, ...infer Rest]
  ? Quoted<Rest, Head extends string ? QuotedKey<Path, Head> : `${Path}[${Head}]`>
  : Path;

// A key of a record may be static or dynamic, plain or awkward, so either spelling may come out.
type QuotedKey<Path extends string, Key extends string> =
  {} extends Record<Key, unknown>
    ? Dotted<Path, Key> | `${Path}["${string}"]`
    : Key extends "" | `${string}${"." | "[" | "]"}${string}`
      ? `${Path}["${Replace<Replace<Key, "\\", "\\\\">, '"', '\\"'>}"]`
      : Dotted<Path, Key>;

type Pointer<Steps, Path extends string = ""> = Steps extends [infer Head extends Step, ...infer Rest]
  ? Pointer<Rest, `${Path}/${Replace<Replace<`${Head}`, "~", "~0">, "/", "~1">}`>
  : Path;

// A last step that is an index is left to the build, whose error says what to write instead.
type Name<Steps> = Steps extends [...unknown[], infer Last extends string] ? Last : string;

type Dotted<Path extends string, Key extends Step> = Path extends "" ? `${Key}` : `${Path}.${Key}`;

type Replace<
  Text extends string,
  From extends string,
  To extends string,
  Done extends string = "",
> = Text extends `${infer Before}${From}${infer After}`
  ? Replace<After, From, To, `${Done}${Before}${To}`>
  : `${Done}${Text}`;

export {};
