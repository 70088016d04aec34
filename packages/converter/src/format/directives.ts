// Finds the directives that formatting would part from their code, by wrapping a line or sorting an import above them.
// It searches plain text, as files of any language come here. A false find only keeps a line from being formatted.
import { findDirective } from "../text/directives";
import { bareLinesOf, gistOf } from "../text/lines";

const BLANKS_AND_COMMENTS = /^(?:\s|#!.*|\/\/.*|\{?\/\*[^]*?\*\/\}?)*/;

export interface Directive {
  name: string;
  /** The numbers of its own line, and of the line that it covers. */
  first: number;
  last: number;
  /** The gist of the covered line. */
  covers: string;
}

/** The directives that cover less code in `formatted` than in `text`. Covering more does no harm. */
export function lostDirectives(text: string, formatted: string): Directive[] {
  const unclaimed = directivesIn(formatted);
  return directivesIn(text).filter(({ name, covers }) => {
    const index = unclaimed.findIndex(other => other.name === name && other.covers.includes(covers));
    if (index >= 0) unclaimed.splice(index, 1);
    return index < 0;
  });
}

function directivesIn(text: string): Directive[] {
  const lines = bareLinesOf(text);
  const codeFrom = (line: number): number =>
    line + BLANKS_AND_COMMENTS.exec(lines.slice(line).join("\n"))![0].split("\n").length - 1;
  const firstCode = codeFrom(0);

  return lines.flatMap((line, first): Directive[] => {
    const own = findDirective(line, "own-line");
    if (own) return [{ name: own[0], first, last: first, covers: gistOf(line) }];
    const next = findDirective(line, "next-line");
    if (next) {
      const last = codeFrom(endOfComment(lines, first, next.index) + 1);
      return [{ name: next[0], first, last, covers: gistOf(lines[last] ?? "") }];
    }
    const top = first < firstCode && findDirective(line, "file");
    return top ? [{ name: top[0], first, last: first, covers: "" }] : [];
  });
}

function endOfComment(lines: string[], line: number, column: number): number {
  if (lines[line].slice(0, column).includes("//")) return line;
  const end = lines.findIndex((text, number) => number >= line && /\*\/|-->/.test(text));
  return Math.max(line, end);
}
