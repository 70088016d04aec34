import type TS from "typescript";
import type { Source } from "./source";

/** The comments that would go with the call, as block comments to put after its replacement. */
export function commentsDroppedFrom(source: Source, call: TS.CallExpression): string {
  const { ts, text, file } = source;
  if (!/\/[/*]/.test(call.getText())) return "";
  const comments = new Map<number, string>();
  const collect = (start: number, end: number): void => {
    if (start > call.getStart() && end < call.end && source.isDropped(start)) {
      comments.set(start, source.keep(start, end));
    }
  };
  const visit = (node: TS.Node): void => {
    if (ts.isJsxText(node) || ts.isJSDoc(node)) return;
    const children = node.getChildren(file);
    if (children.length > 0) return children.forEach(visit);
    ts.forEachTrailingCommentRange(text, node.pos, collect);
    ts.forEachLeadingCommentRange(text, node.pos, collect);
  };
  visit(call);
  // What a directive was about is gone.
  return [...comments.values()]
    .filter(comment => !/@ts-|lint-disable|prettier-ignore/.test(comment))
    .map(comment =>
      comment.startsWith("/*") ? ` ${comment}` : ` /* ${comment.slice(2).trim().replaceAll("*/", "* /")} */`,
    )
    .join("");
}
