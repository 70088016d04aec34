// Which places a comment exempts from a check. It reads the text, so that the linter and the command need no parser.
import { silencesTypeErrors } from "./directives";

const LINT_DIRECTIVE = /\/(?:\/[ \t]*(?:es|ox)lint-([\w-]+)(.*)|\*\s*(?:es|ox)lint-([\w-]+)([^]*?)\*\/)/g;
const IGNORE = /\/[/*]\s*pathof-ignore(?![\w-])/g;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

/** The line, from 0, that an offset is on. */
type LineOf = (offset: number) => number;

export type IsSilenced = (offset: number) => boolean;

/** By an `eslint-disable` comment, of any kind, that covers the rule. */
export function disabledForRule(text: string, lineOf: LineOf, rule: string): IsSilenced {
  const lines = new Set<number>();
  const switches: { offset: number; off: boolean }[] = [];
  for (const match of text.matchAll(LINT_DIRECTIVE)) {
    const [comment, , , inBlock] = match;
    const [directive, list] = inBlock ? match.slice(3) : match.slice(1);
    const rules: string[] = list.split(/\s-{2,}\s/, 1)[0].match(/[^\s,"']+/g) ?? [rule];
    if (!rules.includes(rule)) continue;
    if (directive === "disable-line") lines.add(lineOf(match.index));
    else if (directive === "disable-next-line") lines.add(lineOf(match.index + comment.length) + 1);
    else if (inBlock === "disable" || inBlock === "enable")
      switches.push({ offset: match.index, off: inBlock === "disable" });
  }
  return offset => lines.has(lineOf(offset)) || (switches.findLast(each => each.offset < offset)?.off ?? false);
}

/** By a `pathof-ignore` comment: on the line before, or after the code on the same line. */
export function ignoredByComment(text: string, lineOf: LineOf): IsSilenced {
  const lines = new Set<number>();
  for (const { index } of text.matchAll(IGNORE)) {
    const before = text.slice(text.lastIndexOf("\n", index) + 1, index);
    lines.add(lineOf(index) + (/^\s*\{?\s*$/.test(before) ? 1 : 0));
  }
  return offset => lines.has(lineOf(offset));
}

/** By `@ts-ignore` or `@ts-expect-error`, which reach over further comments to the next line of code. */
export function hiddenFromCompiler(text: string, lineOf: LineOf): IsSilenced {
  const lines = new Set<number>();
  for (const { 0: comment, index } of silencesTypeErrors(text) ? text.matchAll(COMMENT) : []) {
    if (!silencesTypeErrors(comment)) continue;
    const end = index + comment.length;
    lines.add(lineOf(end + /^\}?(?:\s|\/\/.*)*/.exec(text.slice(end))![0].length));
  }
  return offset => lines.has(lineOf(offset));
}
