// Every use of TypeScript's internals. They are the same from 5.0 to 6, the last version written in JavaScript.
//
// Most are for one need. `FieldPath<Order>` resolves to a union of strings that has forgotten Order, and what `T` stood
// for in `FieldPath<T>` is kept only in the checker's mappers. An edit is compiled and checked whatever these say.
import type TS from "typescript";
import type { Compiler, TypeScript } from "./compiler";

interface Links {
  mapper?: object;
  type?: TS.Type;
  target?: TS.Symbol;
  syntheticOrigin?: TS.Symbol;
  containingType?: TS.UnionOrIntersectionType;
}

type LinkedSymbol = TS.Symbol & { links: Links };

interface InternalChecker {
  createSymbol(flags: TS.SymbolFlags, name: string, checkFlags?: number): LinkedSymbol;
}

/** Whatever the checker made by filling in type parameters. */
export type Instance = TS.Symbol | TS.Signature;

/** `CheckFlags.Instantiated` */
const INSTANTIATED = 1;

/** `TypeMapKind.Array`. With no targets, it maps each source to `any`. */
const ARRAY_MAPPER = 1;

/** Whether the type mentions one of the signature's own type parameters, which only a call fills in. */
export function dependsOnCall(compiler: Compiler, type: TS.Type, { typeParameters }: TS.Signature): boolean {
  return (
    typeParameters !== undefined && mapType(compiler, type, { kind: ARRAY_MAPPER, sources: typeParameters }) !== type
  );
}

/** A declared type, as the first of the instances to fill in its type parameters has it. */
export function instantiate(compiler: Compiler, type: TS.Type, instances: readonly (Instance | undefined)[]): TS.Type {
  for (const instance of instances as ({ links?: Links; mapper?: object } | undefined)[]) {
    const mapper = instance?.links?.mapper ?? instance?.mapper;
    const result = mapper ? mapType(compiler, type, mapper) : type;
    if (result !== type) return result;
  }
  return type;
}

/** The type argument that was given for a type parameter of this name, of something around the declaration. */
export function typeArgument(
  compiler: Compiler,
  declaration: TS.Node | undefined,
  names: readonly string[],
  instances: readonly (Instance | undefined)[],
): TS.Type | undefined {
  for (let node = declaration; node; node = node.parent) {
    const { typeParameters } = node as { typeParameters?: readonly TS.TypeParameterDeclaration[] };
    const parameter = typeParameters?.findLast(({ name }) => names.includes(name.text));
    if (!parameter) continue;
    const declared = compiler.checker.getTypeAtLocation(parameter);
    const given = instantiate(compiler, declared, instances);
    return given === declared ? undefined : given;
  }
  return undefined;
}

/** The properties that a property of a union, an intersection or a type such as `Omit<…>` is made from. */
export function underlyingProperties(property: TS.Symbol): TS.Symbol[] {
  const { syntheticOrigin, containingType } = (property as Partial<LinkedSymbol>).links ?? {};
  if (syntheticOrigin) return underlyingProperties(syntheticOrigin);
  if (!containingType) return [property];
  return containingType.types.flatMap(type => type.getProperty(property.name) ?? []).flatMap(underlyingProperties);
}

/** The checker maps a type only as that of an instantiated symbol, so this makes one. */
function mapType({ ts, checker }: Compiler, type: TS.Type, mapper: object): TS.Type {
  const { createSymbol } = checker as unknown as InternalChecker;
  const target = createSymbol(ts.SymbolFlags.Property, "model");
  target.links.type = type;
  const instance = createSymbol(ts.SymbolFlags.Property, "model", INSTANTIATED);
  Object.assign(instance.links, { target, mapper });
  return checker.getTypeOfSymbol(instance);
}

/** The property whose key is a unique symbol of this name. */
export function propertyUnderSymbol(type: TS.Type, symbolName: string): TS.Symbol | undefined {
  return type.getProperties().find(({ name }) => name.startsWith(`__@${symbolName}@`));
}

/** For a compiler host. As in an editor, a referenced project then need not have been built. */
export const USE_SOURCE_OF_REFERENCES = { useSourceOfProjectReferenceRedirect: () => true };

/** The name that the compiler would suggest for a misspelt one, if any is near enough. */
export function nearestName(ts: TypeScript, name: string, names: string[]): string | undefined {
  const { getSpellingSuggestion } = ts as unknown as {
    getSpellingSuggestion(
      name: string,
      candidates: string[],
      nameOf: (candidate: string) => string,
    ): string | undefined;
  };
  return getSpellingSuggestion(name, names, candidate => candidate);
}
