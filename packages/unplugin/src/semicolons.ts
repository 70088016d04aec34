// Code without semicolons relies on what a statement starts with. Changing that start, or removing the statement,
// could join the lines around it.
import { field, type HostNode, type TreeNode } from "@pathof/estree";

/** Whether the statement is in a list, after one that has no semicolon. */
export function followsOpenStatement({ up, key, index }: TreeNode, code: string): boolean {
  if (!up || index < 1) return false;
  const previous = field<HostNode[]>(up.host, key)[index - 1];
  return code[(previous.end as number) - 1] !== ";";
}
