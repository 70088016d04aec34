// Inserts whole lines. A blank line is added only where `eject` would take it away again.
import type TS from "typescript";
import { isDirective, reachOf } from "../../text/directives";
import type { TextEdit } from "../../text/edits";
import type { Layout } from "../../text/layout";

/** With `apart`, a blank line goes before the new lines, provided that one follows the statement. */
export function linesAfter(layout: Layout, statement: TS.Node, lines: string[], apart: boolean): TextEdit {
  const indent = layout.indentAt(statement.getStart());
  const end = layout.endOf(statement);
  const blank = apart && layout.endsParagraph(end) ? [""] : [];
  return layout.linesAfter(end, [...blank, ...lines.map(line => line && indent + line)]);
}

/** Ahead of the statement's own comments, and after those that speak of the whole file. */
export function linesBefore(layout: Layout, statement: TS.Node, lines: string[], apart: boolean): TextEdit {
  const { ts, text, lineEnd } = layout;
  const opensFile = statement.pos === 0;
  let start = statement.getStart();
  for (const { pos, end } of (ts.getLeadingCommentRanges(text, statement.pos) ?? []).toReversed()) {
    const comment = text.slice(pos, end);
    const standsApart = text.slice(end, start).split(/\r\n?|\n/).length > 2;
    const isHeader = ts.isImportDeclaration(statement) || reachOf(comment) === "file";
    if (opensFile && (standsApart || (isHeader && !isDirective(comment)))) break;
    start = pos;
  }
  const indent = layout.indentAt(start);
  const written = lines.map((line, i) => (i > 0 && line ? indent : "") + line + lineEnd).join("");
  return { start, end: start, text: written + (apart ? lineEnd : "") + indent };
}
