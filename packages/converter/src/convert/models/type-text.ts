import { MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import { type Compiler, descendants, symbolOf } from "../../compiler";
import type { Layout } from "../../text/layout";
import type { SchemaTypeFacts } from "../libraries/library";
import { moduleOf, specifiersOf } from "../syntax/imports";
import type { TypeImport } from "./model-name";
import type { ProjectImports } from "./project";

/** A type, or a name in one, as a file can write it. */
export interface TypeText {
  text: string;
  /** The file's own names in it, which have to mean the same where it is used. */
  uses: TS.Identifier[];
  imports: TypeImport[];
  /** The name in it that a binding should be called after. */
  word?: string;
  /** Set if only a type check can tell what it stands for. */
  isGuess?: boolean;
}

/** Puts `inner` into a longer type, which may use one more name. */
export function embed(inner: TypeText, text: string, other?: TypeText): TypeText {
  return {
    text,
    word: inner.word,
    uses: [...inner.uses, ...(other?.uses ?? [])],
    imports: [...inner.imports, ...(other?.imports ?? [])],
    isGuess: inner.isGuess || other?.isGuess,
  };
}

/** Spells a type so that one file can use it, with any `import type` that this takes. */
export class TypeWriter {
  private readonly file: TS.SourceFile;
  private readonly known = new Map<TS.Symbol, TypeText | undefined>();
  /** The names that we may import, which no other symbol can then have. */
  private readonly promised = new Set<string>();

  constructor(
    private readonly compiler: Compiler,
    private readonly project: ProjectImports,
    private readonly layout: Layout,
  ) {
    this.file = layout.file;
  }

  string(text: string): string {
    return this.layout.string(text);
  }

  unused(name: string): string {
    return this.layout.names.has(name) ? this.unused(`Form${name}`) : name;
  }

  name(name: TS.Identifier): TypeText | undefined {
    if (name.getSourceFile() === this.file) return { text: name.text, uses: [name], imports: [], word: name.text };
    const symbol = symbolOf(this.compiler, name);
    return symbol && this.symbol(symbol);
  }

  symbol(symbol: TS.Symbol): TypeText | undefined {
    if (!this.known.has(symbol)) this.known.set(symbol, this.inScope(symbol) ?? this.imported(symbol));
    return this.known.get(symbol);
  }

  /** A copy of a type literal would be another declaration, which Rename does not reach. */
  type(node: TS.TypeNode): TypeText | undefined {
    const { ts } = this.compiler;
    const parts = [...descendants(node)];
    if (parts.some(part => ts.isTypeLiteralNode(part) || ts.isImportTypeNode(part))) return undefined;
    const text = node.getText().replaceAll(/\s*[\r\n]\s*/g, " ");
    const names = parts.filter(ts.isIdentifier).filter(name => (name.parent as TS.QualifiedName).right !== name);
    const written = names.map(name => this.name(name));
    if (/\/[/*]/.test(text) || !written.every((each, i): each is TypeText => each?.text === names[i].text))
      return undefined;
    // `Pick<Order, "id">` is not an Order.
    const word = /^(?:\w+\.\w+<typeof |typeof |Partial<)?(\w+)>?$/.exec(text)?.[1];
    return { text, word, uses: written.flatMap(it => it.uses), imports: written.flatMap(it => it.imports) };
  }

  /** A schema library's namespace, from the module that the schema's own file takes it from. */
  namespace(facts: SchemaTypeFacts, schemaFile: TS.SourceFile): TypeText | undefined {
    const [own, theirs] = [this.file, schemaFile].map(file => this.namespaceIn(facts, file));
    if (own) return { ...this.name(own.name)!, isGuess: own.from !== theirs?.from };
    return theirs && this.project.resolves(theirs.from)
      ? this.fromPackage(facts.namespace, theirs.from, true)
      : undefined;
  }

  modelOf(): TypeText | undefined {
    return this.fromPackage("ModelOf", MACRO_MODULE, false);
  }

  fromPackage(name: string, from: string, isValue: boolean): TypeText | undefined {
    const own = this.importsIn(this.file)
      .filter(declaration => moduleOf(declaration) === from)
      .flatMap(declaration => specifiersOf(this.compiler, declaration))
      .find(specifier => (specifier.propertyName ?? specifier.name).text === name);
    if (own) return this.name(own.name);
    return this.layout.names.has(name) ? undefined : { text: name, uses: [], imports: [{ name, from, isValue }] };
  }

  private namespaceIn(
    { namespace, modules }: SchemaTypeFacts,
    file: TS.SourceFile,
  ): { name: TS.Identifier; from: string } | undefined {
    const { ts } = this.compiler;
    for (const declaration of this.importsIn(file)) {
      const from = moduleOf(declaration);
      if (!modules.test(from)) continue;
      const { name: whole, namedBindings: named } = declaration.importClause ?? {};
      const specifier = specifiersOf(this.compiler, declaration).find(
        it => (it.propertyName ?? it.name).text === namespace,
      );
      const name = specifier?.name ?? (named && ts.isNamespaceImport(named) ? named.name : whole);
      if (name) return { name, from };
    }
    return undefined;
  }

  /** Declared here, imported already, or global. */
  private inScope(symbol: TS.Symbol): TypeText | undefined {
    const { ts, checker } = this.compiler;
    const names = [
      ...(symbol.declarations ?? []).filter(it => it.getSourceFile() === this.file).map(ts.getNameOfDeclaration),
      ...this.importsIn(this.file)
        .flatMap(it => [it.importClause?.name, ...specifiersOf(this.compiler, it).map(({ name }) => name)])
        .filter(name => name && symbolOf(this.compiler, name) === symbol),
    ];
    if (names[0] && ts.isIdentifier(names[0])) return this.name(names[0]);
    const isGlobal = checker.resolveName(symbol.name, this.file, symbol.flags, false) === symbol;
    return isGlobal ? { text: symbol.name, uses: [], imports: [], word: symbol.name } : undefined;
  }

  private imported(symbol: TS.Symbol): TypeText | undefined {
    const { name, flags } = symbol;
    if (name === "default" || this.layout.names.has(name) || this.promised.has(name)) return undefined;
    const from = this.project.specifierFor(symbol);
    if (from === undefined) return undefined;
    this.promised.add(name);
    const isValue = (flags & this.compiler.ts.SymbolFlags.Value) !== 0;
    return { text: name, word: name, uses: [], imports: [{ name, from, isValue }] };
  }

  private importsIn(file: TS.SourceFile): TS.ImportDeclaration[] {
    return file.statements.filter(this.compiler.ts.isImportDeclaration);
  }
}
