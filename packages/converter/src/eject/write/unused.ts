// Declarations that only the calls used. Named selectors and imports of types go. The rest may have effects, and stay.
import { MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import { unwrap } from "../../compiler";
import type { PlannedCall } from "../plan/calls";
import type { MacroSource } from "../read/macro-source";
import type { Cuts } from "./cuts";

export class NameUses {
  private readonly source: MacroSource;
  private readonly byName = new Map<string, TS.Identifier[]>();
  /** The words of the markup, folded, since `<order-line>` and Svelte's `$orderLine` may mean `OrderLine`. */
  private readonly inMarkup: Set<string>;

  constructor(private readonly cuts: Cuts) {
    const source = (this.source = cuts.source);
    const { ts, file, options, markup } = source;
    for (const name of source.references.keys()) {
      if (!this.byName.get(name.text)?.push(name)) this.byName.set(name.text, [name]);
    }
    const stores = source.isComponent ? (file.text.match(/\$\w+/g) ?? []) : [];
    const words = [...markup.matchAll(/[\p{ID_Continue}$]+/gu), ...markup.matchAll(/\w+(?:-\w+)+/g), ...stores];
    this.inMarkup = new Set(words.map(word => fold(String(word))));

    // JSDoc's types and classic JSX use names without an identifier in the tree.
    for (const { start, end } of source.comments.filter(each => file.text.startsWith("/**", each.start))) {
      cuts.useNamesIn(/\{[^]*\}/.exec(file.text.slice(start, end))?.[0] ?? "");
    }
    const { jsx, jsxFactory = "React", jsxFragmentFactory = "" } = options;
    const isAutomatic = jsx === ts.JsxEmit.ReactJSX || jsx === ts.JsxEmit.ReactJSXDev;
    const pragmas = file.text.slice(0, file.getStart()).match(/(?<=@jsx(?:Frag)?\s+)\S+/g) ?? [];
    const classic = isAutomatic || file.fileName.endsWith(".ts") ? [] : [jsxFactory, jsxFragmentFactory];
    cuts.useNamesIn([...pragmas, ...classic].join(" "));
  }

  /** Removes the named selectors, then the imports of types. Gives the names of what is left unused. */
  removeUnused(calls: PlannedCall[]): TS.Identifier[] {
    const { source, cuts } = this;
    const { ts, references } = source;
    const given = calls.flatMap(({ node }) => (ts.isCallExpression(node) ? [...node.arguments] : []));
    const named = new Set<TS.Node>(given.flatMap(each => references.get(unwrap(ts, each) as TS.Identifier) ?? []));
    for (const { parent } of this.unused()) {
      const value = ts.isVariableDeclaration(parent) && parent.initializer ? unwrap(ts, parent.initializer) : parent;
      if (named.has(parent) && ts.isFunctionLike(value)) cuts.remove(parent);
    }
    for (const name of this.unused()) if (this.importsType(name)) this.removeImport(name);
    return this.unused();
  }

  /** Like `isReferenced`, but a word in the markup or in an added type counts too. */
  isUsed(name: TS.Identifier): boolean {
    return this.cuts.namesInUse.has(name.text) || this.inMarkup.has(fold(name.text)) || this.isReferenced(name);
  }

  isReferenced(name: TS.Identifier): boolean {
    return this.usesOf(name).some(use => !this.cuts.isDropped(use));
  }

  private usesOf(name: TS.Identifier): TS.Identifier[] {
    return (this.byName.get(name.text) ?? []).filter(use => {
      const declarations = this.source.references.get(use)!;
      return declarations.length === 0 || declarations.includes(name.parent as TS.Declaration);
    });
  }

  /** The names whose last use is dropped, less those that another file may see: an export, or a declaration that is global or merges with another. */
  private unused(): TS.Identifier[] {
    const { source, cuts } = this;
    const { ts, file } = source;
    const lost = [...source.references].flatMap(([use, all]) => (cuts.isDropped(use) && all.length === 1 ? all : []));
    return [...new Set(lost)].flatMap(declaration => {
      const { name } = declaration as TS.NamedDeclaration;
      if (declaration.getSourceFile() !== file || !name || !ts.isIdentifier(name) || cuts.isDropped(name)) return [];
      const isShared = ts.findAncestor(declaration, node => {
        const flags = ts.getCombinedModifierFlags(node as TS.Declaration);
        if (ts.isModuleDeclaration(node) && flags & ts.ModifierFlags.Ambient) return true;
        return node === declaration && (flags & ts.ModifierFlags.Export) !== 0;
      });
      return isShared || this.isUsed(name) ? [] : [name];
    });
  }

  /** Whether the build had no such import either: it is marked as a type, or was used as one and so was stripped. */
  private importsType(name: TS.Identifier): boolean {
    const { ts, options, isComponent } = this.source;
    if (!ts.findAncestor(name, ts.isImportClause)) return false;
    if (ts.isTypeOnlyImportDeclaration(name.parent)) return true;
    if (options.verbatimModuleSyntax || isComponent) return false;
    const isType = (node: TS.Node): boolean => ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node);
    return this.usesOf(name).every(use => ts.findAncestor(use, isType));
  }

  private removeImport(name: TS.Identifier): void {
    const { source, cuts } = this;
    const clause = source.ts.findAncestor(name, source.ts.isImportClause)!;
    const isGone = (part: TS.Node | undefined): boolean => !part || cuts.removed.has(part);
    cuts.remove(name.parent === clause ? name : name.parent);
    const { namedBindings: bindings } = clause;
    if (bindings && source.ts.isNamedImports(bindings) && bindings.elements.every(isGone)) cuts.remove(bindings);
    if (!isGone(clause.name) || !isGone(bindings)) return;
    // With this option, `import { type A }` loads its module.
    cuts.remove(source.options.verbatimModuleSyntax && !clause.isTypeOnly ? clause : clause.parent);
  }
}

function fold(word: string): string {
  return word.replaceAll(/[-$]/g, "").toLowerCase();
}

export function isMacroImport({ ts }: MacroSource, node: TS.Node): boolean {
  return ts.isImportDeclaration(node) && (node.moduleSpecifier as TS.StringLiteral).text === MACRO_MODULE;
}
