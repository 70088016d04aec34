// Takes declarations out of the text, with the commas and lines that were there for them.
import type { TextEdit } from "@pathof/converter";
import type TS from "typescript";
import { outermost } from "./edits";
import { isOpen, JOINS_LINES, neighbour, siblingsOf } from "./semicolons";
import type { Source } from "./source";

const BLANK_LINE = /[ \t]*(?:\r\n?|\n)/y;

export function removalEdits(source: Source): TextEdit[] {
  const { ts, removed } = source;
  const statements: TextEdit[] = [];
  const lists = new Set<TS.Node>();
  const others: TextEdit[] = [];
  for (const node of removed) {
    if (ts.isStatement(node)) statements.push(removeStatement(source, node));
    else if (ts.isVariableDeclarationList(node)) others.push({ start: node.getStart(), end: node.end, text: "" });
    else lists.add(node.parent);
  }
  for (const list of lists) others.push(...removeItems(source, list));
  return outermost([...withTheirLines(source.text, outermost(statements)), ...others]);
}

function removeStatement(source: Source, statement: TS.Statement): TextEdit {
  const { ts, file, text } = source;
  // A comment above an import is often the file's header. A declaration's doc comment would pass to the next one.
  const mayHaveDoc = !ts.isImportDeclaration(statement) && statement.pos > 0;
  const comment = mayHaveDoc ? ts.getLeadingCommentRanges(file.text, statement.pos)?.at(-1) : undefined;
  const start = comment && text.startsWith("/**", comment.pos) ? comment.pos : statement.getStart();
  const [last, semicolon] = statement.getChildren(file).slice(-2);
  // A semicolon at the start of a later line is there for the statement after it.
  if (semicolon?.kind === ts.SyntaxKind.SemicolonToken && /[\r\n]/.test(text.slice(last.end, statement.end))) {
    return { start, end: last.end, text: "" };
  }
  return { start, end: statement.end, text: remainsOf(source, statement) };
}

/** Nothing, unless the code on either side would then read differently. */
function remainsOf(source: Source, statement: TS.Statement): string {
  const { ts, text } = source;
  if (!siblingsOf(statement)) return "{}";
  const next = neighbour(source, statement, 1);
  if (next?.pos !== statement.end) return "";
  const previous = neighbour(source, statement, -1);
  const isString = (node: TS.Node): boolean => ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);
  // The string would become a directive.
  if (isString(next) && (!previous || isString(previous))) return "{}";
  return JOINS_LINES.test(text[next.getStart()]) && isOpen(source, previous) ? ";" : "";
}

/** Where a run of removed lines stood, one blank line stays if there was any: none at the start of a block or the end. */
function withTheirLines(text: string, removals: TextEdit[]): TextEdit[] {
  const runs: TextEdit[] = [];
  for (const removal of removals) {
    const run = runs.at(-1);
    const follows = run?.text === "" && removal.text === "" && text.slice(run.end, removal.start).trim() === "";
    if (follows) run.end = removal.end;
    else runs.push({ ...removal });
  }
  const afterBlankLine = (offset: number): number | undefined => {
    BLANK_LINE.lastIndex = offset;
    return BLANK_LINE.test(text) ? BLANK_LINE.lastIndex : undefined;
  };

  return runs.map(run => {
    if (run.text !== "") return run;
    let start = run.start;
    while (text[start - 1] === " " || text[start - 1] === "\t") start--;
    const startsLine = start === 0 || /[\r\n]/.test(text[start - 1]);
    const end = run.end === text.length ? run.end : afterBlankLine(run.end);
    if (!startsLine) return { ...run, start };
    if (end === undefined) return { ...run, end: run.end + text.slice(run.end).search(/[^ \t]|$/) };

    const above = text.slice(Math.max(0, start - 200), start);
    const blankAbove = /(?<=\n)[ \t]*\r?\n$/.exec(above)?.[0];
    if (end === text.length) return { start: start - (blankAbove?.length ?? 0), end, text: "" };
    const afterBlankBelow = afterBlankLine(end);
    const opensParagraph = start === 0 || blankAbove !== undefined || /[{>-][ \t]*\r?\n$/.test(above);
    if (opensParagraph) return { start, end: afterBlankBelow ?? end, text: "" };
    const blankWithin = /\n[ \t]*(\r?\n)/.exec(text.slice(start, end))?.[1];
    return { start, end, text: afterBlankBelow === undefined ? (blankWithin ?? "") : "" };
  });
}

/** Each item takes a comma with it: the one after it or, past the last that stays, the one before. */
function removeItems(source: Source, list: TS.Node): TextEdit[] {
  const items: TS.Node[] = [];
  list.forEachChild(item => void items.push(item));
  const last = items.findLastIndex(item => !source.removed.has(item));
  if (last < 0) return [];
  return items.flatMap((item, i) => {
    if (!source.removed.has(item)) return [];
    const [start, end] = i > last ? [items[i - 1].end, item.end] : [item.getStart(), items[i + 1].getStart()];
    // With a comment in between, only the item and the comma go.
    const [gapStart, gapEnd] = i > last ? [start, item.getStart()] : [item.end, end];
    const gap = source.text.slice(gapStart, gapEnd);
    if (!gap.includes("/")) return [{ start, end, text: "" }];
    const comma = i > last ? item.pos - 1 : items[i + 1].pos - 1;
    return [{ start, end, text: source.text.slice(gapStart, comma) + source.text.slice(comma + 1, gapEnd) }];
  });
}
