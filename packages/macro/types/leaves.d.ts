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

export type Primitive = string | number | boolean | bigint | symbol | null | undefined;

/** A type at which a path ends. */
export type Leaf =
  | Primitive
  | void
  | Function
  | Date
  | RegExp
  | PromiseLike<unknown>
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | BlobLike
  | FileListLike
  | Leaves[keyof Leaves];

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

export {};
