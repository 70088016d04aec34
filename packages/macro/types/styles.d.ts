import type { Step } from "./steps.js";

/** The styles that are members of `pathof`. A new one needs an entry here, and for a string one in Spellings. */
export interface NamedStyles<Steps> {
  /**
   * Writes an index in brackets, as TanStack Form, Conform, Formik, Final Form, yup and ASP.NET read it.
   *
   * @example
   * const at = pathof.bracket<Order>();
   * at(o => o.lines[0].qty); // "lines[0].qty"
   */
  readonly bracket: Spelled<Steps, "bracket">;
  /**
   * Like `pathof.bracket`, but quotes a dynamic string, and a key that is empty or holds `.`, `[` or `]`.
   * Formik, Final Form and lodash read it.
   *
   * @example
   * const at = pathof.quoted<Config>();
   * at(c => c.hosts["db.internal"].port); // 'hosts["db.internal"].port'
   */
  readonly quoted: Spelled<Steps, "quoted">;
  /**
   * Writes a JSON Pointer (RFC 6901), as JSON Patch and Ajv use it.
   *
   * @example
   * const at = pathof.pointer<Order>();
   * at(o => o.lines[0].qty); // "/lines/0/qty"
   */
  readonly pointer: Spelled<Steps, "pointer">;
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
  readonly dot: Spelled<Steps, "dot">;
  readonly name: Name<Steps>;
}

export type Style = keyof Styles<[]>;

/** The type of a path whose steps are known. */
export type Exact<Steps, S extends Style> = Styles<Steps>[S];

/** The type of a path whose steps are not known. */
export type Wide<S extends Style> = Exact<["key"], S> extends string ? string : (string | number)[];

/** How each style writes one step. `Dot` is empty at the start of a path. */
interface Spellings<Key extends Step, Dot extends string> {
  dot: `${Dot}${Key}`;
  bracket: Key extends number ? `[${Key}]` : `${Dot}${Key}`;
  quoted: Key extends string ? QuotedKey<Key, Dot> : `[${Key}]`;
  pointer: `/${Replace<Replace<`${Key}`, "~", "~0">, "/", "~1">}`;
}

type Spelling = keyof Spellings<Step, "">;

// Past the last step the key is `undefined`, which without strictNullChecks would pass for a Step.
type Piece<Key, S extends Spelling, Dot extends string = "."> = Key extends undefined
  ? ""
  : Spellings<Key & Step, Dot>[S];

// Five steps at a time, read by their positions, which costs far less than taking them off the tuple one by one.
type Spelled<Steps, S extends Spelling, Dot extends string = ""> = Steps extends unknown[]
  ? `${Piece<Steps[0], S, Dot>}${Piece<Steps[1], S>}${Piece<Steps[2], S>}${Piece<Steps[3], S>}${Piece<Steps[4], S>}${Steps["length"] extends 0 | 1 | 2 | 3 | 4 | 5 ? "" : SpelledRest<Steps, S>}`
  : "";

type SpelledRest<Steps, S extends Spelling> = Steps extends [Step, Step, Step, Step, Step, ...infer Rest]
  ? Spelled<Rest, S, ".">
  : "";

// A key of a record may be static or dynamic, plain or awkward, so either spelling may come out.
type QuotedKey<Key extends string, Dot extends string> =
  {} extends Record<Key, unknown>
    ? `${Dot}${Key}` | `["${string}"]`
    : Key extends "" | `${string}${"." | "[" | "]"}${string}`
      ? `["${Replace<Replace<Key, "\\", "\\\\">, '"', '\\"'>}"]`
      : `${Dot}${Key}`;

// A last step that is an index is left to the build, whose error says what to write instead.
type Name<Steps> = Steps extends [...unknown[], infer Last extends string] ? Last : string;

type Replace<
  Text extends string,
  From extends string,
  To extends string,
  Done extends string = "",
> = Text extends `${infer Before}${From}${infer After}`
  ? Replace<After, From, To, `${Done}${Before}${To}`>
  : `${Done}${Text}`;

export {};
