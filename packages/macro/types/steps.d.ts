/** One move along a path. A number is an index; any other key is a string. */
export type Step = string | number;

/** The step for a key of a model. `u.a[5]` and `u.a["5"]` are one member, so both are the index 5. */
export type StepOf<Key> = Key extends number | `${number}`
  ? `${Key}` extends `${infer N extends number}`
    ? number extends N
      ? NumberLike<Key>
      : IsIndex<`${N}`> extends true
        ? N
        : `${Key}`
    : `${Key}`
  : Key extends string
    ? `${Key}`
    : Key;

/** A key that reads as a number without naming one: `number`, `${number}`, or a roundabout spelling such as "007". */
type NumberLike<Key> = Key extends number ? number : `${number}` extends Key ? Key | number : Key;

type IsIndex<Spelling> = Spelling extends `${string}${"-" | "." | "e"}${string}`
  ? false
  : AtMost<Spelling, "4294967294">;

/** Compares two whole numbers by their digits: the shorter is smaller, and else the first difference decides. */
type AtMost<A, B, Verdict = "same"> = A extends `${infer DigitA}${infer RestA}`
  ? B extends `${infer DigitB}${infer RestB}`
    ? AtMost<RestA, RestB, Verdict extends "same" ? Compare<DigitA, DigitB> : Verdict>
    : false
  : [B, Verdict] extends ["", "more"]
    ? false
    : true;

type Compare<A extends string, B extends string> = A extends B
  ? "same"
  : "0123456789" extends `${string}${A}${string}${B}${string}`
    ? "less"
    : "more";

export {};
