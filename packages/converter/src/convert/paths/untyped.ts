import type TS from "typescript";
import { behindImports, type Compiler, descendants } from "../../compiler";
import { variableOf } from "../flow/references";
import type { TracedValue } from "../flow/trace";
import { Refusal } from "../reasons";
import { isTyped } from "../sites/model-types";
import { calleeName, signaturesOf } from "../syntax/calls";
import { writtenNameOf } from "../syntax/expressions";

/** `sources` are the expressions that the model's type came from. */
export function refuseUntyped(
  compiler: Compiler,
  model: TS.Type,
  form: TracedValue | "context" | undefined,
  sources: TS.Node[],
): Refusal | undefined {
  const { ts, checker } = compiler;
  if (isTyped(compiler, model)) return undefined;
  const what = `the model is ${model.flags & ts.TypeFlags.Any ? "any" : checker.typeToString(model)}`;
  const missing = unresolvedImport(compiler, sources);
  const why = missing ? `the import of "${missing}" does not resolve` : form && causeAt(compiler, form);
  return new Refusal("untyped-model", why ? `${what}, and ${why}` : what);
}

/** Where the form should get its type. */
function causeAt({ ts, checker }: Compiler, form: TracedValue | "context"): string | undefined {
  if (form === "context") return "it is read from the context, with no typed provider in sight";
  const { node, keys } = form;
  if (ts.isParameter(node)) {
    const name = [writtenNameOf(node), ...keys].filter(Boolean).join(".");
    return name ? `the form is the parameter ${name}` : "the form is a parameter";
  }
  if (!ts.isCallExpression(node)) return undefined;
  const name = calleeName(ts, node);
  const [given] = node.typeArguments ?? [];
  if (given) return `the form comes from ${name}<${given.getText()}>`;
  const isGeneric = signaturesOf(checker.getTypeAtLocation(node.expression)).some(it => it.typeParameters);
  return isGeneric && keys.length === 0 ? `${name}() has no type argument` : `the form comes from ${name}()`;
}

/** How many declarations to read. A cause that lies further from the site is no likelier than a coincidence. */
const REACH = 40;

/** Follows names to their declarations, and a package's declarations to what they import. */
function unresolvedImport(compiler: Compiler, sources: TS.Node[]): string | undefined {
  const { ts, checker } = compiler;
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
      const value = ts.isIdentifier(node) ? variableOf(compiler, node) : undefined;
      if (!value || value.flags & ts.SymbolFlags.ClassMember) continue;
      const target = imports[0] ? behindImports(compiler, value)! : value;
      if (target.declarations?.[0]) pending.add(target.declarations[0]);
    }
  }
  return undefined;
}
