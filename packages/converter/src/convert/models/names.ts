import type TS from "typescript";
import { type Compiler, descendants, isVisible, symbolOf } from "../../compiler";
import type { ModelName } from "../proposal";
import type { Models } from "./identity";
import { declarationsIn } from "../scopes";

interface Written {
  text: string;
  /** The names in it, which have to mean the same where it is used. */
  uses: TS.Identifier[];
}

/** The ways that a file already has to write each model: by a name, as a type argument, or as `typeof` a constant. */
export class ModelNames {
  private readonly byModel = new Map<number, Map<string, Written>>();

  constructor(
    private readonly compiler: Compiler,
    private readonly models: Models,
    private readonly file: TS.SourceFile,
  ) {
    const { ts, checker } = compiler;
    const typeArguments: TS.TypeNode[] = [];
    for (const node of descendants(file)) {
      typeArguments.push(...((node as { typeArguments?: readonly TS.TypeNode[] }).typeArguments ?? []));
      const isImport = ts.isImportSpecifier(node) || ts.isImportClause(node);
      if (!isImport && !ts.isTypeAliasDeclaration(node) && !ts.isInterfaceDeclaration(node)) continue;
      const symbol = node.name && symbolOf(compiler, node.name);
      const declaration = symbol?.declarations?.[0] as { typeParameters?: unknown } | undefined;
      if (!symbol || !(symbol.flags & ts.SymbolFlags.Type) || !declaration || declaration.typeParameters) continue;
      this.add(checker.getDeclaredTypeOfSymbol(symbol), node.name!.text, [node.name!]);
    }
    for (const node of typeArguments) {
      // A copy of a type literal would be another declaration, which Rename does not reach.
      const parts = [...descendants(node)];
      if (parts.some(ts.isTypeLiteralNode)) continue;
      const uses = parts.filter(ts.isIdentifier).filter(name => (name.parent as TS.QualifiedName).right !== name);
      this.add(checker.getTypeFromTypeNode(node), node.getText().replace(/\s*[\r\n]\s*/g, " "), uses);
    }
    for (const { name, type } of declarationsIn(ts, file)) {
      if (!ts.isIdentifier(name)) continue;
      if (type && ts.isTypeReferenceNode(type) && !/[\r\n]/.test(type.getText())) {
        this.add(checker.getTypeFromTypeNode(type), type.getText(), [name]);
      } else this.add(checker.getTypeAtLocation(name), `typeof ${name.text}`, [name]);
    }
  }

  /** One that holds at module level if there is any, and otherwise one that holds at the site. */
  nameOf(model: number, site: TS.Node): ModelName | undefined {
    let local: ModelName | undefined;
    for (const written of this.byModel.get(model)?.values() ?? []) {
      const name = this.nameAt(written, site);
      if (name?.declaredAt !== undefined) return name;
      local ??= name;
    }
    return local;
  }

  nameAt({ text, uses }: Written, site: TS.Node): ModelName | undefined {
    const { compiler, file } = this;
    if (!uses.every(name => isVisible(compiler, name, site))) return undefined;
    if (!uses.every(name => isVisible(compiler, name, file))) return { text };
    const declarations = uses.flatMap(name => compiler.checker.getSymbolAtLocation(name)?.declarations ?? []);
    const statements = declarations.map(node => compiler.ts.findAncestor(node, ({ parent }) => parent === file));
    return { text, declaredAt: Math.max(0, ...statements.map(statement => statement?.end ?? 0)) };
  }

  private add(type: TS.Type, text: string, uses: TS.Identifier[]): void {
    const model = this.models.numberOf(type);
    const known = this.byModel.get(model) ?? new Map<string, Written>();
    this.byModel.set(model, known);
    if (!known.has(text)) known.set(text, { text, uses });
  }
}
