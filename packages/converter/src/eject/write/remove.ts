// Takes declarations out of the text, with the commas and lines that were there for them.
import type TS from "typescript";
import { isDirective, reachOf } from "../../text/directives";
import { outermost, type TextEdit } from "../../text/edits";
import { withTheirLines } from "../../text/removal";
import type { Cuts } from "./cuts";
import { lacksSemicolon, CONTINUES_STATEMENT, keptNeighbour, siblingsOf } from "./semicolons";

export function removalEdits(cuts: Cuts): TextEdit[] {
  const { source } = cuts;
  const edits = outermost([...cuts.removed].flatMap(node => removeNode(cuts, node))).map(edit => {
    const text = [cuts.commentsIn(edit), edit.text].filter(Boolean).join(" ");
    return { start: edit.start, end: edit.end, text };
  });
  return outermost(withTheirLines(source.text, edits));
}

function removeNode(cuts: Cuts, node: TS.Node): TextEdit[] {
  const { source, removed } = cuts;
  const { ts } = source;
  if (ts.isStatement(node)) return removeStatement(cuts, node);
  if (ts.isVariableDeclarationList(node)) return [cut(node.getStart(), node.end)];
  if (ts.isImportClause(node)) return [cut(node.getStart(), node.parent.moduleSpecifier.pos)];

  // An item of a list takes the comma after it. With none there, it takes that of the last item that stays.
  const items: TS.Node[] = [];
  node.parent.forEachChild(item => void items.push(item));
  const { elements } = node.parent as Partial<TS.NamedImports>;
  const afterComma = (i: number): number | undefined =>
    items[i + 1]?.pos ?? (elements?.hasTrailingComma ? elements.end : undefined);
  const end = afterComma(items.indexOf(node));
  const last = items.findLastIndex(item => !removed.has(item));
  const comma = end === undefined && last >= 0 ? afterComma(last) : undefined;
  return [cut(node.getStart(), end ?? node.end), ...(comma ? [cut(comma - 1, comma)] : [])];
}

function cut(start: number, end: number): TextEdit {
  return { start, end, text: "" };
}

/** Its directives go with it, or they would come to mean the next statement. Every other comment stays. */
function removeStatement(cuts: Cuts, statement: TS.Statement): TextEdit[] {
  const { source } = cuts;
  const { ts, file, text } = source;
  const [start, end] = [statement.getStart(), source.endOf(statement)];
  const sharesLine = (step: -1 | 1): boolean => {
    const other = keptNeighbour(cuts, statement, step);
    return !!other && !/[\r\n]/.test(step < 0 ? text.slice(other.end, start) : text.slice(end, other.getStart()));
  };
  const comments = [
    ...(ts.getLeadingCommentRanges(file.text, statement.pos) ?? []),
    ...(ts.getTrailingCommentRanges(file.text, end) ?? []).filter(
      it => reachOf(text.slice(it.pos, it.end)) === "own-line",
    ),
  ];
  const directives =
    sharesLine(-1) || sharesLine(1) ? [] : comments.filter(it => isDirective(text.slice(it.pos, it.end)));
  return [
    ...directives.map(each => cut(each.pos, each.end)),
    { start, end, text: end < statement.end ? "" : remainsOf(cuts, statement) },
  ];
}

/** What takes a removed statement's place: nothing, unless the code on either side would then parse differently. */
function remainsOf(cuts: Cuts, statement: TS.Statement): string {
  const { ts, text } = cuts.source;
  if (!siblingsOf(statement)) return "{}";
  const next = keptNeighbour(cuts, statement, 1);
  if (next?.pos !== statement.end) return "";
  const previous = keptNeighbour(cuts, statement, -1);
  const isString = (node: TS.Node): boolean => ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);
  // The string would become a directive.
  if (isString(next) && (!previous || isString(previous))) return "{}";
  return CONTINUES_STATEMENT.test(text[next.getStart()]) && lacksSemicolon(cuts, previous) ? ";" : "";
}
