// Removes what only the calls used: a model's import, a named selector, a `control` that was only a witness.
import { MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import type { Source } from "./source";

export class Uses {
  private readonly byName = new Map<string, TS.Identifier[]>();
  /** What the calls' arguments name. Of those, the functions are named selectors. */
  private readonly given: Set<TS.Declaration>;

  constructor(
    private readonly source: Source,
    calls: TS.CallExpression[],
  ) {
    const args = calls.flatMap(call => call.arguments.map(argument => source.unwrap(argument)));
    this.given = new Set(args.filter(source.ts.isIdentifier).flatMap(name => this.declarationsOf(name)));
    for (const identifier of source.identifiers) {
      if (!this.isReference(identifier)) continue;
      if (!this.byName.has(identifier.text)) this.byName.set(identifier.text, []);
      this.byName.get(identifier.text)?.push(identifier);
    }
  }

  /** Goes on until nothing more falls out: a selector's alias may be the last use of the model's import. */
  removeUnused(): void {
    const { source } = this;
    for (let count = -1; count !== source.removed.size;) {
      count = source.removed.size;
      const references = [...this.byName.values()].flat().filter(each => source.isDropped(each.end - 1));
      for (const declaration of new Set(references.flatMap(each => this.declarationsOf(each)))) {
        const { name } = declaration as TS.NamedDeclaration;
        if (declaration.getSourceFile() !== source.file || !name || !source.ts.isIdentifier(name)) continue;
        if (source.isDropped(name.end - 1) || !this.isRemovable(declaration) || this.isUsed(name)) continue;
        this.remove(declaration);
      }
    }
  }

  /** Also if a word of the markup, or of a doc comment, may mean it. */
  isUsed(name: TS.Identifier): boolean {
    return this.source.namesInUse.has(name.text) || this.isReferenced(name);
  }

  isReferenced(name: TS.Identifier): boolean {
    const { source } = this;
    return (this.byName.get(name.text) ?? []).some(use => {
      if (source.isDropped(use.end - 1)) return false;
      const declarations = this.declarationsOf(use);
      return declarations.length === 0 || declarations.includes(name.parent as TS.Declaration);
    });
  }

  private isReference(identifier: TS.Identifier): boolean {
    const { ts } = this.source;
    const parent = identifier.parent as TS.Node & { name?: TS.Node; propertyName?: TS.Node; label?: TS.Node };
    if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) return true;
    if (ts.isQualifiedName(parent)) return parent.left === identifier;
    return ![parent.name, parent.propertyName, parent.label].includes(identifier);
  }

  private declarationsOf(reference: TS.Identifier): TS.Declaration[] {
    const { ts, checker } = this.source;
    const { parent } = reference;
    if (ts.isExportSpecifier(parent)) return checker.getExportSpecifierLocalTargetSymbol(parent)?.declarations ?? [];
    const symbol = ts.isShorthandPropertyAssignment(parent)
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : checker.getSymbolAtLocation(reference);
    return symbol?.declarations ?? [];
  }

  /** Only what does nothing when it runs, and is of no use to another file. */
  private isRemovable(declaration: TS.Declaration): boolean {
    const { ts, program, removed } = this.source;
    if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) return false;
    if (ts.isImportSpecifier(declaration) || ts.isNamespaceImport(declaration) || ts.isImportClause(declaration)) {
      return true;
    }
    if (ts.isTypeAliasDeclaration(declaration) || ts.isInterfaceDeclaration(declaration)) {
      return program.getCompilerOptions().noUnusedLocals === true || this.usesMacroTypes(declaration);
    }
    if (ts.isBindingElement(declaration)) {
      const { parent } = declaration;
      const staying = ts.isObjectBindingPattern(parent) ? parent.elements.filter(each => !removed.has(each)) : [];
      return !declaration.initializer && staying.length > 1 && !staying.some(each => each.dotDotDotToken);
    }
    const value = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
    return this.given.has(declaration) && ts.isFunctionLike(value ? this.source.unwrap(value) : declaration);
  }

  private usesMacroTypes(node: TS.Node): boolean {
    const { ts } = this.source;
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, child => this.usesMacroTypes(child)) ?? false;
    return this.declarationsOf(node).some(each => isMacroImport(this.source, ts.findAncestor(each, ts.isStatement)));
  }

  private remove(declaration: TS.Declaration): void {
    const { source } = this;
    const { ts, removed } = source;
    source.remove(ts.isImportClause(declaration) ? (declaration.name as TS.Identifier) : declaration);
    const clause = ts.findAncestor(declaration, ts.isImportClause);
    if (!clause) return;

    const { name, namedBindings: bindings } = clause;
    if (bindings && ts.isNamedImports(bindings) && bindings.elements.every(each => removed.has(each))) {
      source.remove(bindings);
    }
    if ([name, bindings].every(part => !part || removed.has(part))) source.remove(clause.parent);
  }
}

export function isMacroImport({ ts }: Source, node: TS.Node | undefined): boolean {
  return !!node && ts.isImportDeclaration(node) && (node.moduleSpecifier as TS.StringLiteral).text === MACRO_MODULE;
}
