// Oxc gives every node its offsets, in UTF-16 units as JavaScript counts them.
import type { TreeNode } from "@pathof/estree";

export function startOf(node: TreeNode): number {
  return node.host.start as number;
}

export function endOf(node: TreeNode): number {
  return node.host.end as number;
}
