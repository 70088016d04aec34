import { Kind, mustStayInPlace } from "@pathof/core";
import { field, type HostNode, type TreeNode } from "@pathof/estree";
import type { MagicString } from "magic-string";
import { endOf, startOf } from "./range";
import { followsOpenStatement } from "./semicolons";

/** Removes imports and declarators, and each declaration that is left empty. */
export function remove(nodes: TreeNode[], text: MagicString): void {
  const gone = new Set(nodes);
  for (const statement of new Set(nodes.map(node => (node.kind === Kind.Declarator ? (node.up as TreeNode) : node)))) {
    const last = gone.has(statement) ? -1 : statement.children.findLastIndex(declarator => !gone.has(declarator));
    if (last < 0) text.update(startOf(statement), endOf(statement), remainsOf(statement, text.original));
    else removeDeclarators(statement.children, gone, last, text);
  }
}

function remainsOf(statement: TreeNode, code: string): string {
  const isBody = statement.index < 0 && statement.key !== "init";
  return isBody || followsOpenStatement(statement, code) || leavesGap(statement, code) ? ";" : "";
}

/** A string below could become a directive, and a comment above could come to mean the next statement. */
function leavesGap({ host, up, key, index }: TreeNode, code: string): boolean {
  if (!up || index < 0) return false;
  const list = field<HostNode[]>(up.host, key);
  const from = index > 0 ? list[index - 1].end : up.up ? up.host.start : 0;
  if (mustStayInPlace(code.slice(from as number, host.start as number))) return true;
  const next: HostNode | undefined = list[index + 1];
  return next?.type === "ExpressionStatement" && `"'`.includes(code[next.start as number]);
}

/** Each takes a comma with it: the one after it or, past the last that stays, the one before. */
function removeDeclarators(declarators: TreeNode[], gone: Set<TreeNode>, last: number, text: MagicString): void {
  declarators.forEach((declarator, i) => {
    if (i > last) text.remove(endOf(declarators[i - 1]), endOf(declarator));
    else if (gone.has(declarator)) text.remove(startOf(declarator), startOf(declarators[i + 1]));
  });
}
