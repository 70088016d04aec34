import type { TypeScript } from "@pathof/converter";
import type TS from "typescript";

/** By file, the paths of the modules that it imports or augments, each with the name that it uses. */
export type Imports = Map<string, Map<string, string>>;

/** The files that can see a declaration of one of the `origins`, through any chain of others. */
export function filesReaching(
  ts: TypeScript,
  program: TS.Program,
  imports: Imports,
  origins: TS.SourceFile[],
): Set<TS.SourceFile> {
  const files = program.getSourceFiles();
  // The program knows which source stands for a referenced project's output.
  const fileAt = (path: string | undefined): TS.SourceFile | undefined =>
    path ? program.getSourceFile(path) : undefined;
  const importers = new Map(files.map(file => [file.fileName, [] as TS.SourceFile[]]));
  for (const file of files) {
    for (const path of imports.get(file.fileName)?.keys() ?? [])
      importers.get(fileAt(path)?.fileName ?? "")?.push(file);
  }

  /** The files that see what a module's statement declares without importing it. */
  function audienceOf(statement: TS.Statement, { fileName }: TS.SourceFile): readonly TS.SourceFile[] {
    if (ts.isNamespaceExportDeclaration(statement)) return files;
    if (!ts.isModuleDeclaration(statement)) return [];
    if (ts.isStringLiteral(statement.name)) {
      const augmented = fileAt(
        [...(imports.get(fileName) ?? [])].find(([, name]) => name === statement.name.text)?.[0],
      );
      return augmented ? [augmented] : files;
    }
    if (!(statement.flags & ts.NodeFlags.GlobalAugmentation)) return [];
    // A variable has to be named to be used. An interface may merge with one that any file uses.
    const globals = [...((statement.body as TS.ModuleBlock | undefined)?.statements ?? [])];
    if (!globals.every(ts.isVariableStatement)) return files;
    const names = globals
      .flatMap(each => each.declarationList.declarations)
      .map(({ name }) => (name as TS.Identifier).text);
    return files.filter(({ text }) => names.some(name => text.includes(name)));
  }

  const reaching = new Set(origins);
  for (const file of reaching) {
    const isScript = !ts.isExternalModule(file) && !file.fileName.endsWith(".json");
    if (isScript || reaching.size === files.length) return new Set(files);
    const audience = file.statements.flatMap(statement => audienceOf(statement, file));
    for (const other of [...(importers.get(file.fileName) ?? []), ...audience]) reaching.add(other);
  }
  return reaching;
}
