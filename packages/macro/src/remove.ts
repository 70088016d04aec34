import type { Node, VariableDeclaration } from "@babel/types";
import { Kind, mustStayInPlace } from "@pathof/core";
import type { TreeNode } from "@pathof/estree";
import { listAround, put } from "./slot";

/** Removes imports and declarators, and each declaration that is left empty. Those `leftToHost` only get ready to go. */
export function remove(nodes: TreeNode[], leftToHost: (node: TreeNode) => boolean): void {
  const declarators = nodes.filter(node => node.kind === Kind.Declarator);
  const gone = new Set(nodes.map(node => node.host));
  const emptied = [...new Set(declarators.map(declarator => declarator.up as TreeNode))].filter(({ host }) =>
    (host as VariableDeclaration).declarations.every(declarator => gone.has(declarator)),
  );
  const statements = [...nodes.filter(node => node.kind !== Kind.Declarator), ...emptied];
  for (const { host } of emptied) gone.add(host);

  const staying = new Set(nodes.filter(leftToHost).flatMap(node => [node.host, node.up?.host]));
  for (const statement of statements) {
    if (statement.index < 0 && !staying.has(statement.host))
      put(statement, statement.key === "init" ? null : { type: "EmptyStatement" });
  }
  for (const list of new Set(declarators.map(listAround))) {
    replaceAll(
      list,
      list.filter(node => !gone.has(node) || staying.has(node)),
    );
  }
  for (const list of new Set(statements.filter(({ index }) => index >= 0).map(listAround))) {
    replaceAll(list, withoutStatements(list, gone, staying));
  }
}

function withoutStatements(list: Node[], gone: Set<unknown>, staying: Set<unknown>): Node[] {
  const rest: Node[] = [];
  let comments: Node["leadingComments"] = [];
  list.forEach((node, i) => {
    comments = [...(comments ?? []), ...(node.leadingComments ?? [])];
    if (gone.has(node)) {
      const next = list[i + 1];
      node.leadingComments = null;
      if (staying.has(node)) rest.push(node);
      if (!next) comments.push(...(node.trailingComments ?? []));
      const isPinned = comments.some(({ value }) => !next || mustStayInPlace(value));
      if (!isPinned && !isStringStatement(next)) return;
      // The host would pass these on as well.
      node.trailingComments = null;
      node = { type: "EmptyStatement" };
    }
    if (comments.length > 0) node.leadingComments = comments;
    comments = [];
    rest.push(node);
  });
  return rest;
}

/** At the top of a file or a function, it would be printed as a directive. */
function isStringStatement(node: Node | undefined): boolean {
  return node?.type === "ExpressionStatement" && node.expression.type === "StringLiteral";
}

/** Babel's paths hold on to the list itself. */
function replaceAll(list: Node[], nodes: Node[]): void {
  list.length = nodes.length;
  nodes.forEach((node, i) => (list[i] = node));
}
