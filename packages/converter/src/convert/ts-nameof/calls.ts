// Finds ts-nameof's calls: those of its Babel macro, and of the global that its compiler plugins declare.
import type TS from "typescript";
import type { Compiler } from "../../compiler";

const MODULES = ["ts-nameof.macro", "ts-nameof"];

export interface NameofCall {
  node: TS.CallExpression;
  /** `full`, `split`, `toArray` or `interpolate`. Empty for `nameof` itself. */
  member: string;
}

export function isTsNameofImport({ ts }: Compiler, node: TS.Node): node is TS.ImportDeclaration {
  return ts.isImportDeclaration(node) && MODULES.includes((node.moduleSpecifier as TS.StringLiteral).text);
}

/** A function of the app's own that is called `nameof` runs like any other, and is none of ours. */
export function isTsNameof(compiler: Compiler, name: TS.Identifier): boolean {
  const { ts, checker } = compiler;
  const symbol = checker.getSymbolAtLocation(name);
  const declaration = symbol?.declarations?.[0];
  if (!symbol || !declaration) return false;
  if (ts.isImportClause(declaration)) return isTsNameofImport(compiler, declaration.parent);
  return declaration.getSourceFile().isDeclarationFile && (symbol.exports?.has("full" as TS.__String) ?? false);
}

/** The call that the name is the callee of, alone or with a member. */
export function callOf({ ts }: Compiler, name: TS.Node): NameofCall | undefined {
  const { parent } = name;
  const callee = ts.isPropertyAccessExpression(parent) && parent.expression === name ? parent : name;
  const node = callee.parent;
  if (!ts.isCallExpression(node) || node.expression !== callee) return undefined;
  return { node, member: callee === name ? "" : (callee as TS.PropertyAccessExpression).name.text };
}
