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

/** The new lines end as most of the text's do, and the others as they did. */
export function applyHunks(text: string, hunks: Hunk[]): string {
  const lineEnd = lineEndOf(text);
  const lacksLastEnd = !/[\r\n]$/.test(text);
  const result = linesOf(lacksLastEnd ? text + lineEnd : text);
  for (const { start, end, lines } of hunks.toReversed()) {
    result.splice(start, end - start, ...lines.map(line => line + lineEnd));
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

/** Cuts a hunk wherever both of its sides start a line with the same code behind them. */
export function piecesOf(old: string[], hunk: Hunk): Hunk[] {
  const pieces: Hunk[] = [];
  const cuts = cutsIn(hunk.lines);
  let [start, from] = [hunk.start, 0];
  for (const [behind, line] of cutsIn(old.slice(hunk.start, hunk.end))) {
    const to = cuts.get(behind);
    if (to === undefined) continue;
    pieces.push({ start, end: hunk.start + line, lines: hunk.lines.slice(from, to) });
    [start, from] = [hunk.start + line, to];
  }
  return [...pieces, { start, end: hunk.end, lines: hunk.lines.slice(from) }];
}

/** A line such as `);` has no gist, and stays with the one before. */
function cutsIn(lines: string[]): Map<string, number> {
  const cuts = new Map<string, number>();
  let behind = "";
  for (const [number, gist] of lines.map(gistOf).entries()) {
    if (gist !== "" && behind !== "") cuts.set(behind, number);
    behind += gist;
  }
  return cuts;
}
