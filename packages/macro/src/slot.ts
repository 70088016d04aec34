// A node's place in Babel's tree. Writing there directly keeps the work linear, which Babel's paths do not.
import type { Node } from "@babel/types";
import type { TreeNode } from "@pathof/estree";

type Fields = Record<string, Node | Node[] | null>;

export function listAround(node: TreeNode): Node[] {
  return fieldsAround(node)[node.key] as Node[];
}

/** What stands in the node's place now, which differs from the node if it was a call that has been replaced. */
export function occupant(node: TreeNode): Node {
  return node.index < 0 ? (fieldsAround(node)[node.key] as Node) : listAround(node)[node.index];
}

export function put(node: TreeNode, replacement: Node | null): void {
  if (node.index < 0) fieldsAround(node)[node.key] = replacement;
  else listAround(node)[node.index] = replacement as Node;
}

function fieldsAround(node: TreeNode): Fields {
  return node.up?.host as unknown as Fields;
}
