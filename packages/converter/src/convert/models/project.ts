import type TS from "typescript";
import { behindImports, type Compiler, isOwnFile, symbolOf } from "../../compiler";
import { type Disk, resolveModule } from "../../modules";
import { moduleOf, specifiersOf } from "../syntax/imports";

/** How many imports or declarations to ask about the project's habit. */
const VOTES = 12;

/** How the project's files import, as seen from one of them. The nearest files count first. */
export class ProjectImports {
  private nearest: TS.SourceFile[] | undefined;

  constructor(
    private readonly compiler: Compiler,
    private readonly disk: Disk,
    private readonly file: TS.SourceFile,
  ) {}

  /** A specifier by which the file can import the symbol under its own name. */
  specifierFor(symbol: TS.Symbol): string | undefined {
    const { ts, checker } = this.compiler;
    const home = symbol.declarations?.[0].getSourceFile();
    let indirect: string | undefined;
    for (const declaration of this.imports()) {
      const module = checker.getSymbolAtLocation(declaration.moduleSpecifier);
      const target = module?.valueDeclaration;
      const isHere = declaration.parent === this.file;
      if (!target || !ts.isSourceFile(target) || target === this.file) continue;
      const namesIt = specifiersOf(this.compiler, declaration).some(({ name }) => name.text === symbol.name);
      if (!(isHere || namesIt || target === home) || !this.exports(module, symbol)) continue;
      const specifier = isHere ? moduleOf(declaration) : this.respelled(declaration, target);
      if (specifier && (isHere || namesIt)) return specifier;
      indirect ??= specifier;
    }
    return indirect;
  }

  resolves(specifier: string): boolean {
    return resolveModule(this.compiler, this.disk, specifier, this.file) !== undefined;
  }

  /** `addsTypes` says whether the habit for types matters, as it takes other files to tell. */
  habits(addsTypes: boolean): ImportHabits {
    const { ts, checker } = this.compiler;
    const own = this.file.statements.filter(ts.isImportDeclaration).filter(({ moduleSpecifier }) => {
      const target = checker.getSymbolAtLocation(moduleSpecifier)?.valueDeclaration;
      return target && ts.isSourceFile(target) && isOwnFile(target);
    });
    return { types: addsTypes ? this.habitForTypes() : "inline", ownModules: new Set(own.map(moduleOf)) };
  }

  /** Whether the nearest files declare object types only as interfaces, as a lint rule may demand. */
  prefersInterfaces(): boolean {
    const { ts } = this.compiler;
    const isObjectType = (node: TS.Node): boolean =>
      ts.isInterfaceDeclaration(node) || (ts.isTypeAliasDeclaration(node) && ts.isTypeLiteralNode(node.type));
    const votes = this.nearestFiles()
      .flatMap(({ statements }) => statements.filter(isObjectType))
      .slice(0, VOTES);
    return votes.length === VOTES && votes.every(ts.isInterfaceDeclaration);
  }

  private habitForTypes(): ImportHabits["types"] {
    const votes = { inline: 0, separate: 0, plain: 0 };
    let count = 0;
    for (const declaration of this.imports()) {
      const vote = this.voteOf(declaration);
      // The file's own way outweighs the others.
      if (vote) votes[vote] += declaration.parent === this.file ? VOTES : 1;
      if (vote && ++count === VOTES) break;
    }
    const most = Math.max(...Object.values(votes));
    return (["inline", "separate", "plain"] as const).find(habit => votes[habit] === most)!;
  }

  private voteOf(declaration: TS.ImportDeclaration): ImportHabits["types"] | undefined {
    const { ts } = this.compiler;
    if (declaration.importClause?.isTypeOnly) {
      const imports = declaration.getSourceFile().statements.filter(ts.isImportDeclaration);
      return imports.some(it => it !== declaration && moduleOf(it) === moduleOf(declaration)) ? "separate" : undefined;
    }
    const specifiers = specifiersOf(this.compiler, declaration);
    if (specifiers.some(({ isTypeOnly }) => isTypeOnly)) return "inline";
    const isType = ({ name }: TS.ImportSpecifier): boolean => {
      const { flags = 0 } = symbolOf(this.compiler, name) ?? {};
      return (flags & ts.SymbolFlags.Type) !== 0 && !(flags & ts.SymbolFlags.Value);
    };
    return specifiers.some(isType) ? "plain" : undefined;
  }

  private exports(module: TS.Symbol, symbol: TS.Symbol): boolean {
    const { compiler } = this;
    return behindImports(compiler, compiler.checker.tryGetMemberInModuleExports(symbol.name, module)) === symbol;
  }

  /** Another file's specifier, as it reads from this one. */
  private respelled(declaration: TS.ImportDeclaration, target: TS.SourceFile): string | undefined {
    const { file } = this;
    const { program } = this.compiler;
    let specifier = moduleOf(declaration);
    if (specifier.startsWith(".")) {
      // A relative path does not lead into another package.
      if (!isOwnFile(target) || !program.getRootFileNames().includes(declaration.getSourceFile().fileName))
        return undefined;
      specifier = relative(foldersOf(file), joined(foldersOf(declaration.getSourceFile()), specifier));
    }
    return resolveModule(this.compiler, this.disk, specifier, file) === target.fileName ? specifier : undefined;
  }

  private *imports(): Generator<TS.ImportDeclaration> {
    const { ts } = this.compiler;
    yield* this.file.statements.filter(ts.isImportDeclaration);
    for (const other of this.nearestFiles().slice(1)) yield* other.statements.filter(ts.isImportDeclaration);
  }

  /** Starting with the file itself. */
  private nearestFiles(): TS.SourceFile[] {
    const folders = foldersOf(this.file);
    this.nearest ??= this.compiler.program
      .getSourceFiles()
      .filter(other => !other.isDeclarationFile && isOwnFile(other))
      .map(other => ({ other, shared: other === this.file ? Infinity : sharedLength(folders, foldersOf(other)) }))
      .toSorted((a, b) => b.shared - a.shared)
      .map(({ other }) => other);
    return this.nearest;
  }
}

function foldersOf({ fileName }: TS.SourceFile): string[] {
  return fileName.split("/").slice(0, -1);
}

function sharedLength(a: string[], b: string[]): number {
  const length = a.findIndex((folder, i) => folder !== b[i]);
  return length < 0 ? a.length : length;
}

function joined(folders: string[], specifier: string): string[] {
  const path = [...folders];
  for (const part of specifier.split("/")) {
    if (part === "..") path.pop();
    else if (part !== "." && part !== "") path.push(part);
  }
  return path;
}

function relative(from: string[], to: string[]): string {
  const shared = sharedLength(from, to);
  const up = from.slice(shared).map(() => "..");
  return [...(up.length > 0 ? up : ["."]), ...to.slice(shared)].join("/");
}

/** What an import has to know to look like the project's others. */
export interface ImportHabits {
  /** A type beside values of its module: in `import type`, as `type T` among them, or unmarked. */
  types: "separate" | "inline" | "plain";
  /** The file's specifiers that name the project's own code. */
  ownModules: ReadonlySet<string>;
}
