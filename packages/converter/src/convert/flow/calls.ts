import type TS from "typescript";
import { type Compiler, isTransparent } from "../../compiler";
import { usesInOtherFiles } from "./importers";
import { referencesTo } from "./references";

/**
 * The calls that run a function or are handed it: by its name, or out of a table of functions. Undefined if it also goes
 * anywhere else.
 */
export function callsWith(
  compiler: Compiler,
  declared: TS.SignatureDeclaration,
): { call: TS.CallExpression; isCallee: boolean }[] | undefined {
  const { ts } = compiler;
  const calls = [];
  const pending = new Set<TS.Node>([declared]);
  for (const node of pending) {
    const { parent } = node;
    const declaration = ts.isFunctionDeclaration(node) ? node : parent;
    if (ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(parent)) {
      const { name } = declaration as TS.NamedDeclaration;
      if (!name || !ts.isIdentifier(name)) return undefined;
      for (const use of [...referencesTo(compiler, name), ...usesInOtherFiles(compiler, declaration)]) pending.add(use);
    } else if (ts.isCallExpression(parent)) calls.push({ call: parent, isCallee: parent.expression === node });
    else if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) pending.add(parent.parent);
    else if (isTransparent(ts, parent) || ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent))
      pending.add(parent);
    else if (![ts.isExportSpecifier, ts.isTypeQueryNode, ts.isIfStatement].some(is => is(parent))) return undefined;
  }
  return calls;
}
