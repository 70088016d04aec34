import type TS from "typescript";
import { type Compiler, descendants, type TypeScript } from "../../compiler";
import { Refusal } from "../reasons";

/** Whether every key passes for a member of the model. "FieldValues" is any record of `any` or `unknown`. */
export function untypedModel(
  ts: TypeScript,
  checker: TS.TypeChecker,
  model: TS.Type,
): "any" | "FieldValues" | undefined {
  const { Any, Unknown } = ts.TypeFlags;
  if (model.flags & Any) return "any";
  const type = checker.getNonNullableType(model);
  const values = type.getStringIndexType();
  return values && values.flags & (Any | Unknown) && type.getProperties().length === 0 ? "FieldValues" : undefined;
}

/** `sources` are the expressions that the model's type came from. */
export function refuseUntyped(compiler: Compiler, model: TS.Type, sources: TS.Node[]): Refusal | undefined {
  const { ts, checker } = compiler;
  const known = checker.getBaseConstraintOfType(model) ?? model;
  const hasNoMembers = known.getProperties().length === 0 && checker.getIndexInfosOfType(known).length === 0;
  if (!(hasNoMembers && !known.isUnion()) && !untypedModel(ts, checker, known)) return undefined;
  const what = `the model is ${model.flags & ts.TypeFlags.Any ? "any" : checker.typeToString(model)}`;
  const missing = unresolvedImport(compiler, sources);
  return new Refusal("untyped-model", missing ? `${what}, and the import of "${missing}" does not resolve` : what);
}

/** How many declarations to read. A cause that lies further from the site is no likelier than a coincidence. */
const REACH = 40;

/** Follows names to their declarations, and a package's declarations to what they import. */
function unresolvedImport({ ts, checker }: Compiler, sources: TS.Node[]): string | undefined {
  const pending = new Set(sources);
  let read = 0;
  for (const source of pending) {
    if (read++ === REACH) break;
    const file = source.getSourceFile();
    const imports = file.isDeclarationFile ? file.statements : [ts.findAncestor(source, ts.isImportDeclaration)];
    for (const statement of imports) {
      if (!statement || !ts.isImportDeclaration(statement) || !statement.importClause) continue;
      if (!checker.getSymbolAtLocation(statement.moduleSpecifier))
        return statement.moduleSpecifier.getText().slice(1, -1);
    }
    if (file.isDeclarationFile || ts.isFunctionDeclaration(source)) continue;
    if (ts.isBindingElement(source)) pending.add(source.parent.parent);
    for (const node of descendants(source)) {
      const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
      const value = ts.isShorthandPropertyAssignment(node) ? checker.getShorthandAssignmentValueSymbol(node) : symbol;
      if (!value || value.flags & ts.SymbolFlags.ClassMember) continue;
      const target = value.flags & ts.SymbolFlags.Alias && imports[0] ? checker.getAliasedSymbol(value) : value;
      if (target.declarations?.[0]) pending.add(target.declarations[0]);
    }
  }
  return undefined;
}
