import type TS from "typescript";
import { type Compiler, packageOf } from "../../compiler";
import { originsOf, typeArgument } from "../instantiate";
import type { Style } from "../proposal";
import type { Refusal } from "../reasons";
import type { Slot } from "../slot";

export interface Library {
  packages: string[];
  /** The style for a path that has no index to tell by. */
  style: Style;
  /** Its types for a path, whose first type argument is the model. */
  pathTypes?: string[];
  /** First keys that mean something to the library itself. */
  reserved?: string[];
  form?: Form;
  /** For a library that has no type for a path: the names of the parameters and properties that may take one. */
  plainSlots?: string[];
  /** Whether a slot of such a name does, and of which model. */
  claim?(compiler: Compiler, slot: Slot): Claim | undefined;
}

export interface Form {
  /** A method whose declaration has the model as a type parameter, and the names of that parameter. */
  method: string;
  typeParameters: string[];
  /** The other members without which the macro does not take it as a witness. */
  members: string[];
  /** A member that is a witness too, and may be added to a destructuring. */
  standIn?: string;
}

export interface Claim {
  model: TS.Type | Refusal;
  /** A way to write the model that only the library knows, and the name in it that has to be in scope. */
  name?: { text: string; uses: TS.Identifier };
  /** Set if the model's type depends on the expression that holds the site, so that any other name is circular. */
  circular?: Refusal;
}

export function declares(library: Library, declaration: TS.Node | undefined): boolean {
  return library.packages.includes(packageOf(declaration) ?? "");
}

/** The model of an object that has the library's `form.method`. */
export function modelOfForm(compiler: Compiler, library: Library, type: TS.Type): TS.Type | undefined {
  const { form } = library;
  const method = form && type.getNonNullableType().getProperty(form.method);
  if (!method) return undefined;
  const [origin = method] = originsOf(method);
  const [signature] = compiler.checker.getTypeOfSymbol(origin).getCallSignatures();
  if (!declares(library, signature?.declaration)) return undefined;
  return typeArgument(compiler, signature.declaration, form.typeParameters, [signature, origin]);
}
