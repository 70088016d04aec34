import type TS from "typescript";
import { armsOf, type Compiler, descendants, isOwnFile } from "../../compiler";
import { moduleOf } from "../syntax/imports";

/** How many of a model's types to look into. */
const MOST_TYPES = 200;

/** Says which member of the model, at any depth, is made from an import that does not resolve. */
export function unresolvedMember(compiler: Compiler, model: TS.Type): string | undefined {
  const { ts, checker } = compiler;
  const missingByFile = new Map<TS.SourceFile, TS.ImportDeclaration[]>();
  const types = new Set(armsOf(model));
  for (const type of types) {
    if (types.size > MOST_TYPES) break;
    for (const index of checker.getIndexInfosOfType(type)) for (const arm of armsOf(index.type)) types.add(arm);
    for (const member of type.getProperties()) {
      const declaration = member.declarations?.[0];
      const file = declaration?.getSourceFile();
      if (!declaration || !file || !isOwnFile(file)) continue;
      for (const arm of armsOf(checker.getTypeOfSymbol(member)))
        if (arm.flags & ts.TypeFlags.StructuredType) types.add(arm);
      if (!missingByFile.has(file)) missingByFile.set(file, unresolvedImportsOf(compiler, file));
      const missing = missingByFile.get(file)!;
      for (const node of missing.length > 0 ? descendants(declaration) : []) {
        const source = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node)?.declarations?.[0] : undefined;
        const from = ts.findAncestor(source, ts.isImportDeclaration);
        if (from && missing.includes(from)) {
          return `The model's member "${member.name}" comes from "${moduleOf(from)}", which does not resolve. Until it does, a selector checks nothing below it.`;
        }
      }
    }
  }
  return undefined;
}

function unresolvedImportsOf({ ts, checker }: Compiler, file: TS.SourceFile): TS.ImportDeclaration[] {
  const imports = file.statements.filter(ts.isImportDeclaration);
  return imports.filter(
    ({ importClause, moduleSpecifier }) => importClause && !checker.getSymbolAtLocation(moduleSpecifier),
  );
}
