import type TS from "typescript";
import { type Compiler, packageOf } from "../../compiler";
import { typeArgument, underlyingProperties } from "../../internals";
import { definitionOf } from "../flow/implementation";
import type { TracedValue } from "../flow/trace";
import type { Refusal } from "../reasons";
import { type CallLike, ownerOf } from "../syntax/calls";
import { writtenNameOf } from "../syntax/expressions";
import type { Slot } from "../syntax/slot";

export interface Library {
  packages: string[];
  /** The style for a path that has no index to tell by. */
  style: Style;
  /** Its types for a path, whose first type argument is the model. */
  pathTypes?: string[];
  /** Set if those types take any string too. */
  takesAnyString?: boolean;
  /** First keys that mean something to the library itself. */
  reservedKeys?: string[];
  form?: FormFacts;
  context?: ContextFacts;
  /** Whether a slot that is not typed as a path takes one, and of which model. It is asked about most strings. */
  claimPath?(compiler: Compiler, slot: Slot): Claim | undefined;
  /** The same, for an object whose keys may be paths. */
  claimKeys?(compiler: Compiler, slot: Slot): Claim | undefined;
}

/** How a field that is given no form finds one. */
export interface ContextFacts {
  /** The components and decorators that give a form to what they render. */
  providers: string[];
  /** Gives the nearest provider's form. */
  hook: string;
  /** Set if a provider also hands its form to a component as its props. */
  injectsProps?: boolean;
}

export interface FormFacts {
  /** A method whose declaration has the model as a type parameter, and the names of that parameter. */
  method: string;
  typeParameters: string[];
  /** The other members without which the macro does not take it as a witness. */
  witnessMembers: string[];
  /** The methods and components that take a path, and so tell a form whose type is `any`. */
  pathMembers: string[];
  /** The option that gives a field its form. */
  formOption?: string;
}

export interface Claim {
  /** Undefined if the library will take it from the context. */
  model?: TS.Type | Refusal;
  /** The form, where it is neither the method's owner nor the `option`. */
  form?: TracedValue;
  /** The schema that is refined, without its refinements. */
  schema?: TS.Expression;
  /** Set if the model's type depends on the expression that holds the site, so that any other name is circular. */
  circular?: Refusal;
}

export function isDeclaredBy(library: Library, declaration: TS.Node | undefined): boolean {
  return library.packages.includes(packageOf(declaration) ?? "");
}

/** The name that the library gives to what a callee stands for. */
export function exportedAs(compiler: Compiler, library: Library, callee: TS.Node): string | undefined {
  const definition = definitionOf(compiler, callee);
  return definition && isDeclaredBy(library, definition) ? writtenNameOf(definition as TS.NamedDeclaration) : undefined;
}

/** The model of the form whose method is called. */
export function modelOfOwner(compiler: Compiler, library: Library, call: CallLike): TS.Type | undefined {
  const owner = ownerOf(compiler, call);
  return owner && modelOfForm(compiler, library, compiler.checker.getTypeAtLocation(owner));
}

/** The model of an object that has the library's `form.method`. */
export function modelOfForm(compiler: Compiler, library: Library, type: TS.Type): TS.Type | undefined {
  const { form } = library;
  const method = form && type.getNonNullableType().getProperty(form.method);
  if (!method) return undefined;
  const [origin = method] = underlyingProperties(method);
  const [signature] = compiler.checker.getTypeOfSymbol(origin).getCallSignatures();
  if (!isDeclaredBy(library, signature?.declaration)) return undefined;
  return typeArgument(compiler, signature.declaration, form.typeParameters, [signature, origin]);
}

export type Style = "dot" | "bracket" | "keys";
