import type { TextEdit } from "./edits";

const BLANK_LINE = /[ \t]*(?:\r\n?|\n)/y;

/**
 * Widens removals, which are in source order, over the spaces and lines that were there for them. Where a run of lines
 * stood, one blank line stays if there was any: none at the start of a block or the end of the file.
 */
export function withTheirLines(text: string, removals: readonly TextEdit[]): TextEdit[] {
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
    if (!startsLine || end === undefined) {
      const hasNext = run.end - run.start > 1 && text[run.end - 1] === ",";
      if (!startsLine && !hasNext) return { ...run, start };
      const space = /\w/.test(text.charAt(run.start - 1)) ? " " : "";
      return {
        start: run.start,
        end: run.end + text.slice(run.end).search(hasNext ? /\S|$/ : /[^ \t]|$/),
        text: space,
      };
    }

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
