import { MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import { type Compiler, descendants, isVisible, symbolOf, type TypeScript } from "../../compiler";
import type { Layout } from "../../text/layout";
import { isReference } from "../flow/references";
import type { SchemaTypeFacts } from "../libraries/library";
import { writtenNameOf } from "../syntax/expressions";
import { moduleOf, specifiersOf } from "../syntax/imports";
import type { TypeEdit, TypeImport } from "./model-name";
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
  edit?: TypeEdit;
}

/** Puts `inner` into a longer type, which may use one more name. */
export function embed(inner: TypeText, text: string, other?: TypeText): TypeText {
  return {
    text,
    word: inner.word,
    edit: inner.edit,
    uses: [...inner.uses, ...(other?.uses ?? [])],
    imports: [...inner.imports, ...(other?.imports ?? [])],
    isGuess: inner.isGuess || other?.isGuess,
  };
}

/** True if it only names other types. A copy of a type literal or of a `Pick`'s keys would go stale at a Rename. */
export function mayBeCopied(ts: TypeScript, node: TS.TypeNode): boolean {
  const isName = (part: TS.Node): boolean =>
    ts.isEntityName(part) ||
    ts.isToken(part) ||
    [
      ts.isTypeReferenceNode,
      ts.isTypeQueryNode,
      ts.isIndexedAccessTypeNode,
      ts.isArrayTypeNode,
      ts.isParenthesizedTypeNode,
    ].some(is => is(part)) ||
    (ts.isLiteralTypeNode(part) && ts.isIndexedAccessTypeNode(part.parent));
  return [...descendants(node)].every(isName);
}

/** Spells a type so that one file can use it, with any `import type` that this takes. */
export class TypeWriter {
  private readonly file: TS.SourceFile;
  private readonly known = new Map<TS.Symbol, TypeText | undefined>();
  private readonly aliases = new Map<TS.Node, TypeText | undefined>();
  /** The names that we may import or declare, which no other symbol can then have. */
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

  name(name: TS.Identifier): TypeText | undefined {
    if (name.getSourceFile() === this.file) return { text: name.text, uses: [name], imports: [], word: name.text };
    const symbol = symbolOf(this.compiler, name);
    return symbol && this.symbol(symbol);
  }

  symbol(symbol: TS.Symbol): TypeText | undefined {
    if (!this.known.has(symbol)) this.known.set(symbol, this.inScope(symbol) ?? this.imported(symbol));
    return this.known.get(symbol);
  }

  type(node: TS.TypeNode): TypeText | undefined {
    const { ts } = this.compiler;
    const parts = [...descendants(node)];
    if (!mayBeCopied(ts, node)) return undefined;
    const text = node.getText().replaceAll(/\s*[\r\n]\s*/g, " ");
    const names = parts.filter(ts.isIdentifier).filter(name => (name.parent as TS.QualifiedName).right !== name);
    const written = names.map(name => this.name(name));
    if (/\/[/*]/.test(text) || !written.every((each, i): each is TypeText => each?.text === names[i].text))
      return undefined;
    // A `Page<Order>` is not an Order.
    const word = /^(?:\w+\.\w+<typeof |typeof |Partial<)?(\w+)>?$/.exec(text)?.[1];
    return { text, word, uses: written.flatMap(it => it.uses), imports: written.flatMap(it => it.imports) };
  }

  /** Moves a type that is written in place to the top of the file, under a name made from the function that it is in. */
  alias(node: TS.TypeNode): TypeText | undefined {
    if (!this.aliases.has(node)) this.aliases.set(node, this.newAlias(node));
    return this.aliases.get(node);
  }

  private newAlias(node: TS.TypeNode): TypeText | undefined {
    const { ts } = this.compiler;
    const { layout, file } = this;
    const names = [...descendants(node)].filter(
      part => isReference(ts, part) && (part.parent as TS.QualifiedName).right !== part,
    );
    if (!names.every(name => isVisible(this.compiler, name as TS.Identifier, file))) return undefined;
    const statement = ts.findAncestor(node, ({ parent }) => parent === file) as TS.Statement;
    const owner = ts.findAncestor(node, it => (ts.isVariableDeclaration(it) ? it.parent.parent : it) === statement);
    const word = writtenNameOf(owner as TS.NamedDeclaration).replace(/^use(?=[A-Z])/, "");
    // A component that is exported as the default has only its file's name.
    const fileWord = /\/(?!index\.)([a-z]\w*)\.\w+$/i.exec(file.fileName)?.[1] ?? "";
    const text = [word, fileWord, "form", ""]
      .map((each, i) => (each || i > 1 ? `${each.charAt(0).toUpperCase()}${each.slice(1)}Values` : ""))
      .find(name => name && !layout.names.has(name) && !this.promised.has(name));
    if (!text) return undefined;
    this.promised.add(text);
    const body = node.getText().replaceAll(new RegExp(`(?<=[\\r\\n])${layout.indentAt(node.getStart())}`, "g"), "");
    const isInterface = ts.isTypeLiteralNode(node) && this.project.prefersInterfaces();
    const declaration = isInterface ? `interface ${text} ${body}` : `type ${text} = ${body}${layout.semicolon}`;
    const edit = { start: node.getStart(), end: node.end, text, alias: { declaration, before: statement } };
    return { text, word: text, uses: [], imports: [], edit };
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
