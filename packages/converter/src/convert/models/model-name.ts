import type TS from "typescript";
import type { Range, TextEdit } from "../../text/edits";

export interface TypeImport {
  name: string;
  /** The module's specifier. */
  from: string;
  /** Whether the name is a value too, so that only `type` keeps it out of the build. */
  isValue: boolean;
}

/** An edit of types alone that a name rests on. All the selectors of its model share the one object. */
export interface TypeEdit extends TextEdit {
  /** For a type that is moved out from where it was written: its new declaration, and the statement to put that before. */
  alias?: { declaration: string; before: TS.Statement };
  /** Set for a form's new type argument, without which the name still holds: the function that makes the form. */
  optionalIn?: Range;
}

export interface ModelName {
  /** A type, as it can be written. */
  text: string;
  imports: TypeImport[];
  edit?: TypeEdit;
  /** Set if it is only the type that the form is saved as. Without the edit, nothing compares it with the form's own. */
  isSavedType?: boolean;
  /** Set if it is bound inside a callback only because a binding outside would be a dependency, or come too late. */
  isInCallback: boolean;
  /** What a binding may be called after, best first. */
  words: string[];
  /** The widest scope in which it can be bound. */
  scope: TS.SourceFile | TS.Block;
  /** Where, in that scope, all the names in the text have been declared. 0 if none is declared there. */
  declaredAt: number;
  /** Whether the type that the text stands for is known to have the path, so that no type check is needed. */
  isConfirmed: boolean;
}
