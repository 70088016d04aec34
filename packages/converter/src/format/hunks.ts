import { diffArrays } from "diff";
import { bareLinesOf, gistOf, lineEndOf, linesOf } from "../text/lines";

/** Lines `start` to `end` of one text are `lines` in another. Line ends do not count. */
export interface Hunk {
  start: number;
  end: number;
  lines: string[];
}

export function hunksBetween(from: string, to: string): Hunk[] {
  const hunks: Hunk[] = [];
  let line = 0;
  for (const { added, removed, count, value } of diffArrays(bareLinesOf(from), bareLinesOf(to))) {
    if (added || removed) {
      if (hunks.at(-1)?.end !== line) hunks.push({ start: line, end: line, lines: [] });
      const hunk = hunks[hunks.length - 1];
      if (added) hunk.lines = value;
      else hunk.end += count;
    }
    if (!added) line += count;
  }
  return hunks;
}

/**
 * A line that is only moved or indented keeps its line end. A rewritten one takes that of the first line that it replaces, and
 * an inserted one the text's most common.
 */
export function applyHunks(text: string, hunks: Hunk[]): string {
  const lineEnd = lineEndOf(text);
  const lacksLastEnd = !/[\r\n]$/.test(text);
  const result = linesOf(lacksLastEnd ? text + lineEnd : text);
  const ends = result.map(line => line.slice(line.search(/[\r\n]/)));
  const endsByCode = new Map<string, string[]>();
  for (const number of hunks.flatMap(numbersOf)) {
    const code = result[number].trim();
    endsByCode.set(code, [...(endsByCode.get(code) ?? []), ends[number]]);
  }
  let growth = 0;
  for (const { start, end, lines } of hunks) {
    const endOf = (line: string): string =>
      endsByCode.get(line.trim())?.shift() ?? (end > start ? ends[start] : lineEnd);
    result.splice(start + growth, end - start, ...lines.map(line => line + endOf(line)));
    growth += lines.length - (end - start);
  }
  return lacksLastEnd ? result.join("").replace(/\r?\n$|\r$/, "") : result.join("");
}

export function numbersOf({ start, end }: Hunk): number[] {
  return Array.from({ length: end - start }, (_, i) => start + i);
}

/** Where a line that is in none of the hunks, or first in one, stands once they are applied. */
export function lineAfter(hunks: Hunk[], line: number): number {
  return hunks.reduce((sum, { start, end, lines }) => sum + (end <= line ? lines.length - (end - start) : 0), line);
}

/** Whether the hunk only lays its code out anew, and moves none in or out. */
export function keepsGist(old: string[], { start, end, lines }: Hunk): boolean {
  return gistOf(old.slice(start, end).join("")) === gistOf(lines.join(""));
}

/** Splits a hunk into parts that can be applied alone: wherever its old and new lines have so far held the same code. */
export function piecesOf(old: string[], hunk: Hunk): Hunk[] {
  const pieces: Hunk[] = [];
  const cuts = lineStartsIn(hunk.lines);
  let [start, from] = [hunk.start, 0];
  for (const [above, line] of lineStartsIn(old.slice(hunk.start, hunk.end))) {
    const to = cuts.get(above);
    if (to === undefined) continue;
    pieces.push({ start, end: hunk.start + line, lines: hunk.lines.slice(from, to) });
    [start, from] = [hunk.start + line, to];
  }
  return [...pieces, { start, end: hunk.end, lines: hunk.lines.slice(from) }];
}

/** Each line's number, by the gist of the lines above it. One such as `);` has no gist, and stays with the line before. */
function lineStartsIn(lines: string[]): Map<string, number> {
  const cuts = new Map<string, number>();
  let above = "";
  for (const [number, gist] of lines.map(gistOf).entries()) {
    if (gist !== "" && above !== "") cuts.set(above, number);
    above += gist;
  }
  return cuts;
}
