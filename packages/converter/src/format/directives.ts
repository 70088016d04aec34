// Comments that speak of a line, which a formatter would break up or move without a thought for them.
// They are found in the text, as files of any language come here. A false find only keeps a line from being formatted.
import { bareLinesOf, gistOf } from "../text/lines";

const OF_NEXT_LINE =
  /@ts-(?:expect-error|ignore)|disable-next-line|(?:biome|prettier|oxfmt|deno-lint)-ignore(?!-)|[cv]8 ignore next/;
const OF_OWN_LINE = /disable-line|NOSONAR/;
/** These count only above all code, where an import may be sorted to. */
const OF_FILE = /@ts-(?:no)?check|@jsx|<reference |lint-disable(?!-)|biome-ignore-all|@\w+-environment/;

const BLANKS_AND_COMMENTS = /^(?:\s|#!.*|\/\/.*|\{?\/\*[^]*?\*\/\}?)*/;

export interface Directive {
  name: string;
  /** From the comment to the code that it covers. */
  first: number;
  last: number;
  /** The gist of that code. */
  covers: string;
}

/** The directives of a text that no longer cover their code in its formatted self. To cover more is no harm. */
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
    const own = OF_OWN_LINE.exec(line);
    if (own) return [{ name: own[0], first, last: first, covers: gistOf(line) }];
    const next = OF_NEXT_LINE.exec(line);
    if (next) {
      const last = codeFrom(endOfComment(lines, first, next.index) + 1);
      return [{ name: next[0], first, last, covers: gistOf(lines[last] ?? "") }];
    }
    const top = first < firstCode && OF_FILE.exec(line);
    return top ? [{ name: top[0], first, last: first, covers: "" }] : [];
  });
}

function endOfComment(lines: string[], line: number, column: number): number {
  if (lines[line].slice(0, column).includes("//")) return line;
  const end = lines.findIndex((text, number) => number >= line && /\*\/|-->/.test(text));
  return Math.max(line, end);
}
