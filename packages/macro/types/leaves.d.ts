/**
 * Your own value classes, which a selector may select but not enter. Add one member for each; its name is free.
 *
 * @example
 * declare module "pathof.macro" {
 *   interface Leaves {
 *     decimal: Decimal;
 *   }
 * }
 */
export interface Leaves {}

export type Primitive = string | number | boolean | bigint | symbol | null | undefined | void;

/** A type at which a path ends, unless it has been extended. */
export type Leaf = Primitive | ValueObject;

export type ValueObject = ValueClass[0];

/** Each as the shape by which it is known, and the keys that it has beyond those. */
type ValueClass =
  | [Function | Date | RegExp | Leaves[keyof Leaves], never]
  | [PromiseLike<unknown>, keyof Promise<unknown>]
  | [ReadonlyMap<unknown, unknown>, keyof Map<unknown, unknown>]
  | [ReadonlySet<unknown>, keyof Set<unknown>]
  | [BlobLike, "bytes" | "slice" | "stream" | "text" | "lastModified" | "name" | "webkitRelativePath"]
  | [FileListLike, number];

// Blob, File and FileList are matched by shape, so that a project without the DOM lib can use these types.
interface BlobLike {
  readonly size: number;
  readonly type: string;
  arrayBuffer(): unknown;
}

interface FileListLike {
  readonly length: number;
  item(index: number): BlobLike | null;
}

/** The members that a value object has beyond those of its class, or `never` if it has none. */
export type AddedTo<Arm, Keys extends keyof Arm = Exclude<keyof Arm, symbol | BuiltInKeys<Arm, ValueClass>>> = [
  Keys,
] extends [never]
  ? never
  : Pick<Arm, Keys>;

type BuiltInKeys<Arm, Class extends ValueClass> = Class extends unknown
  ? KeysIfMatched<Arm, Class[0], Class[1]>
  : never;

type KeysIfMatched<Arm, Known, More> = Known extends unknown ? (Arm extends Known ? keyof Known | More : never) : never;

export {};
