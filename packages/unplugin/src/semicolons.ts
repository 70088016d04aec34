// Code without semicolons relies on what a statement starts with. Changing that start, or removing the statement,
// could join the lines around it.
import type { HostNode, TreeNode } from "@pathof/estree";

/** Whether the statement is in a list, after one that has no semicolon. */
export function followsOpenStatement({ up, key, index }: TreeNode, code: string): boolean {
  if (!up || index < 1) return false;
  const previous = (up.host as unknown as Record<string, HostNode[]>)[key][index - 1];
  return code[(previous.end as number) - 1] !== ";";
}
