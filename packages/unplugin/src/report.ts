import type { Problem } from "@pathof/components";
import { joinErrors } from "@pathof/estree";

export type { Problem };

export interface Place {
  /** From 1. */
  line: number;
  /** From 0. */
  column: number;
  lineText: string;
}

/** Finds places by binary search, since a file can have as many errors as lines. */
export function locator(code: string): (offset: number) => Place {
  const starts = [code.startsWith("\ufeff") ? 1 : 0];
  for (const { 0: newline, index } of code.matchAll(/\r\n?|\n/g)) starts.push(index + newline.length);
  return offset => {
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return {
      line: low + 1,
      column: offset - starts[low],
      lineText: code.slice(starts[low], starts[low + 1]).trimEnd(),
    };
  };
}

const FRAME_REACH = 80;

function frameOf({ line, column, lineText }: Place): string {
  const from = Math.max(0, column - FRAME_REACH);
  const gutter = " ".repeat(String(line).length);
  const indent = lineText.slice(from, column).replace(/[^\t]/gu, " ");
  return `${line} | ${lineText.slice(from, column + FRAME_REACH)}\n${gutter} | ${indent}^`;
}

/** For hosts that take one error for a file. `framesFirst` is false if the host draws the first frame itself. */
export function describe(problems: Problem[], code: string, id: string, framesFirst: boolean): string {
  const locate = locator(code);
  return joinErrors(problems, ({ message, offset }, index) => {
    if (index === 0 && !framesFirst) return message;
    const place = locate(offset);
    return `${message}\n${id}:${place.line}:${place.column + 1}\n${frameOf(place)}`;
  });
}
