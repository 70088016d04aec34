import type TS from "typescript";
import { armsOf, type Compiler, descendants, isOwnFile } from "../../compiler";
import { moduleOf } from "../syntax/imports";

/** Says which member of the model is made from an import that does not resolve. The checker then passes much. */
export function unresolvedMember({ ts, checker }: Compiler, model: TS.Type): string | undefined {
  const missing = new Map<TS.SourceFile, TS.ImportDeclaration[]>();
  for (const member of armsOf(model).flatMap(arm => arm.getProperties())) {
    const declaration = member.declarations?.[0];
    const file = declaration?.getSourceFile();
    if (!declaration || !file || !isOwnFile(file)) continue;
    if (!missing.has(file)) {
      const imports = file.statements.filter(ts.isImportDeclaration).filter(({ importClause }) => importClause);
      missing.set(
        file,
        imports.filter(({ moduleSpecifier }) => !checker.getSymbolAtLocation(moduleSpecifier)),
      );
    }
    for (const node of missing.get(file)!.length > 0 ? descendants(declaration) : []) {
      const source = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node)?.declarations?.[0] : undefined;
      const from = ts.findAncestor(source, ts.isImportDeclaration);
      if (from && missing.get(file)!.includes(from)) {
        return `The model's member "${member.name}" comes from "${moduleOf(from)}", which does not resolve. Until it does, a selector may hide a type error.`;
      }
    }
  }
  return undefined;
}
