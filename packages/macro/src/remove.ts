import type { Node, VariableDeclaration } from "@babel/types";
import { Kind } from "@pathof/core";
import type { TreeNode } from "@pathof/estree";
import { listAround, put } from "./slot";

/** Removes imports and declarators, and each declaration that is left empty. */
export function remove(nodes: TreeNode[]): void {
  const declarators = nodes.filter(node => node.kind === Kind.Declarator);
  removeFromLists(declarators);

  const declarations = new Set(declarators.map(declarator => declarator.up as TreeNode));
  const emptied = [...declarations].filter(({ host }) => (host as VariableDeclaration).declarations.length === 0);
  const statements = [...nodes.filter(node => node.kind !== Kind.Declarator), ...emptied];
  removeFromLists(statements.filter(statement => statement.index >= 0));
  for (const statement of statements) {
    if (statement.index < 0) put(statement, statement.key === "init" ? null : { type: "EmptyStatement" });
  }
}

function removeFromLists(nodes: TreeNode[]): void {
  const gone = new Set(nodes.map(node => node.host));
  for (const list of new Set(nodes.map(listAround))) {
    let kept = 0;
    // A licence or a pragma is often written above the first import.
    let orphans: Node["leadingComments"] = null;
    for (const node of list) {
      if (gone.has(node)) {
        if (node.leadingComments) (orphans ??= []).push(...node.leadingComments);
        continue;
      }
      if (orphans) node.leadingComments = [...orphans, ...(node.leadingComments ?? [])];
      orphans = null;
      list[kept++] = node;
    }
    list.length = kept;
  }
}
