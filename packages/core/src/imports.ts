// How the macro gets into a file: `import` and `require`.
import { Expansion } from "./expansion";
import { formNamed } from "./forms/index";
import { dynamicImport, namespaceImport, reexport, requireShape, unknownExport, unknownSyntax } from "./messages/index";
import { holderOf, holds, isTextKey, Kind, Node, Part, Trait, unwrap } from "./syntax";
import { expandUses, usesOf } from "./uses";

export const MACRO_MODULE: string = "pathof.macro";

export function expandImports(expansion: Expansion): void {
  const sources = expansion.syntax.stringsEqualTo(MACRO_MODULE);
  for (let i = 0; i < sources.length; i++) {
    const source = sources[i];
    const holder = holderOf(source);
    if (source.kind === Kind.Unknown || holder.kind === Kind.Unknown) expansion.fail(source, unknownSyntax());
    else if (holder.kind === Kind.Import) expandImport(expansion, holder);
    else if (holder.kind === Kind.DynamicImport) expansion.fail(source, dynamicImport());
    else if (holder.kind === Kind.Reexport && holder.has(Trait.Empty)) expansion.removals.push(holder);
    else if (holder.kind === Kind.Reexport) expansion.fail(source, reexport());
    else if (isRequire(holder, source)) expandRequire(expansion, holder, source);
  }
}

function expandImport(expansion: Expansion, declaration: Node): void {
  const specifiers = declaration.items();
  for (let i = 0; i < specifiers.length; i++) {
    const specifier = specifiers[i];
    const variable = specifier.part(Part.Name);
    if (specifier.kind === Kind.Unknown || variable.kind !== Kind.Identifier)
      expansion.fail(specifier, unknownSyntax());
    else if (specifier.kind === Kind.NamespaceSpecifier) refuseIfUsed(expansion, variable, namespaceImport());
    else expandVariable(expansion, variable, specifier.text());
  }
  expansion.removals.push(declaration);
}

function isRequire(call: Node, source: Node): boolean {
  if (call.kind !== Kind.Call) return false;
  const callee = unwrap(call.part(Part.Callee));
  const args = call.items();
  return (
    callee.kind === Kind.Identifier && callee.text() === "require" && args.length === 1 && unwrap(args[0]).is(source)
  );
}

function expandRequire(expansion: Expansion, call: Node, source: Node): void {
  const declarator = holderOf(call);
  if (!holds(declarator, Kind.Declarator, Part.Value, call)) return expansion.fail(call, requireShape());
  if (declarator.has(Trait.Exported)) return expansion.fail(source, reexport());

  const target = declarator.part(Part.Name);
  if (target.kind === Kind.Identifier) refuseIfUsed(expansion, target, namespaceImport());
  else if (target.kind === Kind.ObjectPattern) expandPattern(expansion, target);
  else expansion.fail(target, requireShape());
  expansion.removals.push(declarator);
}

function expandPattern(expansion: Expansion, pattern: Node): void {
  const properties = pattern.items();
  for (let i = 0; i < properties.length; i++) {
    const property = properties[i];
    if (property.kind !== Kind.Property || property.has(Trait.Computed)) return expansion.fail(pattern, requireShape());
    const key = property.part(Part.Key);
    const variable = property.part(Part.Value);
    if (!isTextKey(key) || variable.kind !== Kind.Identifier) return expansion.fail(pattern, requireShape());
    expandVariable(expansion, variable, key.text());
  }
}

function expandVariable(expansion: Expansion, variable: Node, exportName: string): void {
  const form = formNamed(exportName);
  if (form === null) refuseIfUsed(expansion, variable, unknownExport(exportName));
  else expandUses(expansion, variable, form, false);
}

/** An import that only types refer to is fine, and SWC drops it before a plugin could object. */
function refuseIfUsed(expansion: Expansion, variable: Node, message: string): void {
  if (usesOf(expansion, variable).length > 0) expansion.fail(variable, message);
}
