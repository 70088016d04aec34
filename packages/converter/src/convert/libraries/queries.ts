// Questions about code that a library's facts answer.
import type TS from "typescript";
import { type Compiler, packageOf } from "../../compiler";
import { typeArgument, underlyingProperties } from "../../internals";
import { traceDefinition } from "../flow/implementation";
import { type CallLike, ownerOf } from "../syntax/calls";
import { writtenNameOf } from "../syntax/expressions";
import type { Library, Side } from "./library";

export function isDeclaredBy(library: Library, declaration: TS.Node | undefined): boolean {
  return library.packages.includes(packageOf(declaration) ?? "");
}

/** The name that the library gives to what a callee stands for, with any members: `Field`, or `Form.Item`. */
export function exportedAs(compiler: Compiler, library: Library, callee: TS.Node): string | undefined {
  const { node, keys } = traceDefinition(compiler, callee);
  return isDeclaredBy(library, node) ? [writtenNameOf(node as TS.NamedDeclaration), ...keys].join(".") : undefined;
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

/** The type of what goes into one of the library's schemas, or of what comes out. */
export function sideOfSchema(
  { checker }: Compiler,
  library: Library,
  schema: TS.Type,
  side: Side,
): TS.Type | undefined {
  const member = library.schemaTypes && schema.getProperty(library.schemaTypes.sides[side].member);
  return member && isDeclaredBy(library, member.declarations?.[0]) ? checker.getTypeOfSymbol(member) : undefined;
}
