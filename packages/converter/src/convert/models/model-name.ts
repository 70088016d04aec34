import type TS from "typescript";

export interface TypeImport {
  name: string;
  /** The module's specifier. */
  from: string;
  /** Whether the name is a value too, so that only `type` keeps it out of the build. */
  isValue: boolean;
}

export interface ModelName {
  /** A type, as it can be written. */
  text: string;
  imports: TypeImport[];
  /** What a binding may be called after, best first. */
  words: string[];
  /** The widest scope in which it can be bound, if there is one. */
  scope?: TS.SourceFile | TS.Block;
  /** The end of the last statement of that scope that declares a part of it, or 0. */
  declaredAt: number;
  /** Whether the checker has found the path in the very type that the text stands for. */
  isConfirmed: boolean;
}
