import { MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import type { Compiler, TypeScript } from "../../compiler";

export function moduleOf({ moduleSpecifier }: TS.ImportDeclaration): string {
  return (moduleSpecifier as TS.StringLiteral).text;
}

export function specifiersOf(
  { ts }: Pick<Compiler, "ts">,
  { importClause }: TS.ImportDeclaration,
): readonly TS.ImportSpecifier[] {
  const named = importClause?.namedBindings;
  return named && ts.isNamedImports(named) ? named.elements : [];
}

/** What the file calls an export of the macro, if it imports it. */
export function importedName(ts: TypeScript, file: TS.SourceFile, exported: string): string | undefined {
  for (const declaration of file.statements.filter(ts.isImportDeclaration)) {
    const { importClause } = declaration;
    if (moduleOf(declaration) !== MACRO_MODULE || !importClause || importClause.isTypeOnly) continue;
    if (importClause.name && exported === "pathof") return importClause.name.text;
    const specifiers = specifiersOf({ ts }, declaration);
    const found = specifiers.find(it => !it.isTypeOnly && (it.propertyName ?? it.name).text === exported);
    if (found) return found.name.text;
  }
  return undefined;
}

export type MacroExport = "nameof" | "pathof";

const ALIASES = { nameof: "nameOf", pathof: "pathofMacro" };

/** What to call an export of the macro, and the specifier to add if the file does not import it yet. */
export function macroImport(
  ts: TypeScript,
  file: TS.SourceFile,
  exported: MacroExport,
  isTaken: boolean,
): { name: string; specifier?: string } {
  const imported = importedName(ts, file, exported);
  if (imported) return { name: imported };
  return isTaken
    ? { name: ALIASES[exported], specifier: `${exported} as ${ALIASES[exported]}` }
    : { name: exported, specifier: exported };
}
