import type { TypeScript } from "@pathof/converter";
import type TS from "typescript";

/**
 * The files that can see a declaration of one of the `origins`, by any chain of imports. `importsOf` gives the paths
 * that a file's imports resolve to.
 */
export function filesReaching(
  ts: TypeScript,
  program: TS.Program,
  importsOf: (fileName: string) => Iterable<string>,
  origins: TS.SourceFile[],
): Set<TS.SourceFile> {
  const files = program.getSourceFiles();
  const importers = new Map(files.map(file => [file.fileName, [] as TS.SourceFile[]]));
  for (const file of files) {
    for (const path of importsOf(file.fileName)) {
      // The program knows which source stands for a referenced project's output.
      const imported = program.getSourceFile(path);
      if (imported) importers.get(imported.fileName)?.push(file);
    }
  }
  const reaching = new Set(origins);
  for (const file of reaching) {
    if (isSeenUnimported(ts, file)) return new Set(files);
    for (const importer of importers.get(file.fileName) ?? []) reaching.add(importer);
  }
  return reaching;
}

/** A script declares globals, and a module may add to them or to another module. */
function isSeenUnimported(ts: TypeScript, file: TS.SourceFile): boolean {
  const augments = (statement: TS.Statement): boolean =>
    ts.isNamespaceExportDeclaration(statement) ||
    (ts.isModuleDeclaration(statement) &&
      (ts.isStringLiteral(statement.name) || (statement.flags & ts.NodeFlags.GlobalAugmentation) !== 0));
  return ts.isExternalModule(file) ? file.statements.some(augments) : /\.[cm]?[jt]sx?$/.test(file.fileName);
}
