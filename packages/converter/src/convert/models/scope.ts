// Where a binding for a type can go, so that a site can use it.
import type TS from "typescript";
import { type Compiler, descendants, isVisible } from "../../compiler";
import { enclosingHookCallback } from "../syntax/hooks";
import { enclosingScopes } from "../syntax/scopes";
import type { ModelName } from "./model-name";
import type { TypeText } from "./type-text";

export type Room = Pick<ModelName, "scope" | "declaredAt" | "isInCallback">;

/** Undefined if there is no such place, or if the type depends on the site itself. */
export function roomFor(compiler: Compiler, { text, uses, edit }: TypeText, site: TS.Node): Room | undefined {
  const { ts } = compiler;
  if (!uses.every(name => isVisible(compiler, name, site))) return undefined;
  const queried = new Set([...text.matchAll(/typeof ([^\s.>[\]),]+)/g)].map(([, name]) => name));
  const declarations = uses.flatMap(name => declarationsOf(compiler, name, queried.has(name.text)));
  if (dependsOn(compiler, declarations, site)) return undefined;

  const scopes = [...enclosingScopes(ts, site)];
  const homes = declarations.map(declaration => [...enclosingScopes(ts, declaration)][0]);
  const innermost = scopes.find(scope => homes.includes(scope)) ?? site.getSourceFile();
  const scope = (innermost as TS.FunctionLikeDeclaration).body ?? innermost;
  const statements = declarations.map(node => ts.findAncestor(node, ({ parent }) => parent === scope));
  const declaredAt = Math.max(edit?.alias?.before.getStart() ?? 0, ...statements.map(statement => statement?.end ?? 0));
  if (ts.isSourceFile(scope)) {
    // A class's type parameter and a namespace's member are not seen from the top of the file.
    return uses.every(name => isVisible(compiler, name, scope))
      ? { scope, declaredAt, isInCallback: false }
      : undefined;
  }

  const hook = enclosingHookCallback(compiler, site);
  const isInHook = hook !== undefined && scope.pos < hook.pos;
  if (!isInHook && declaredAt <= site.pos)
    return ts.isBlock(scope) ? { scope, declaredAt, isInCallback: false } : undefined;
  const body = (isInHook ? hook : (scopes.find(ts.isFunctionLike) as TS.FunctionLikeDeclaration)).body!;
  return ts.isBlock(body) && body.pos > scope.pos ? { scope: body, declaredAt: 0, isInCallback: true } : undefined;
}

/** Whether the declarations lead to a constant or a function that holds the site, whose type may then depend on itself. */
function dependsOn(compiler: Compiler, declarations: TS.Node[], site: TS.Node): boolean {
  const { ts } = compiler;
  const pending = new Set(declarations);
  for (const declaration of pending) {
    if (declaration.pos <= site.pos && site.end <= declaration.end) return true;
    if (ts.isFunctionLike(declaration) || ts.isVariableDeclaration(declaration)) continue;
    for (const node of descendants(declaration)) {
      const name = ts.isTypeQueryNode(node) ? node.exprName : ts.isTypeReferenceNode(node) && node.typeName;
      if (!name || !ts.isIdentifier(name)) continue;
      for (const next of declarationsOf(compiler, name, ts.isTypeQueryNode(node))) pending.add(next);
    }
  }
  return false;
}

/** Those in the name's own file. A type and a value may share a name, as a model and its component do. */
function declarationsOf(compiler: Compiler, name: TS.Identifier, isValue: boolean): TS.Node[] {
  const { ts, checker } = compiler;
  const { Value, Type, Namespace, Alias } = ts.SymbolFlags;
  const symbol = checker.resolveName(name.text, name, (isValue ? Value : Type | Namespace) | Alias, false);
  const isOther = (node: TS.Node): boolean =>
    isValue
      ? ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)
      : ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node);
  return (symbol?.declarations ?? []).filter(node => node.getSourceFile() === name.getSourceFile() && !isOther(node));
}
