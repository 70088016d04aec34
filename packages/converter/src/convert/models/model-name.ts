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
  /** Where, in that scope, all the names in the text have been declared. 0 if none is declared there. */
  declaredAt: number;
  /** Whether the type that the text stands for is known to have the path, so that no type check is needed. */
  isConfirmed: boolean;
}
