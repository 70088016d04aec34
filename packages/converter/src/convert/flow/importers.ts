import type TS from "typescript";
import { type Compiler, isOwnFile, symbolOf } from "../../compiler";
import { specifiersOf } from "../syntax/imports";
import { referencesTo } from "./references";

/** A test or a story renders a component under a form that is made up for it. */
const IS_TEST = /\.(?:test|spec|stories|cy)\.\w+$|\/__(?:tests|mocks)__\//;

const importsByChecker = new WeakMap<TS.TypeChecker, Map<TS.Node, TS.Identifier[]>>();

/** The uses that the app's other files make of an exported declaration, through named and default imports. */
export function usesInOtherFiles(compiler: Compiler, declaration: TS.Node): TS.Identifier[] {
  const { checker } = compiler;
  if (!importsByChecker.has(checker)) importsByChecker.set(checker, indexImports(compiler));
  const names = importsByChecker.get(checker)!.get(declaration) ?? [];
  return names.flatMap(name => referencesTo(compiler, name));
}

function indexImports(compiler: Compiler): Map<TS.Node, TS.Identifier[]> {
  const { ts, program } = compiler;
  const index = new Map<TS.Node, TS.Identifier[]>();
  for (const file of program.getSourceFiles()) {
    if (!isAppFile(file)) continue;
    for (const statement of file.statements.filter(ts.isImportDeclaration)) {
      for (const name of [statement.importClause?.name, ...specifiersOf(compiler, statement).map(it => it.name)]) {
        const declaration = name && symbolOf(compiler, name)?.valueDeclaration;
        if (!name || !declaration) continue;
        if (index.has(declaration)) index.get(declaration)!.push(name);
        else index.set(declaration, [name]);
      }
    }
  }
  return index;
}

/** Whether it is the app's own code, and no test of it. */
export function isAppFile(file: TS.SourceFile): boolean {
  return !file.isDeclarationFile && isOwnFile(file) && !IS_TEST.test(file.fileName);
}
