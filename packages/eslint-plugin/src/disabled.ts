// ESLint drops the reports under an `eslint-disable` comment only after a rule has run. A fix for a whole file has to
// know of them sooner, and ESLint 9 did not tell at first.
import type { Rule } from "eslint";

const DIRECTIVE = /^\s*eslint-(enable|disable-next-line|disable-line|disable)(?:\s(.*))?$/s;

/** Tells whether a comment turns this rule off at an offset. */
export function disabledByComments({ id, sourceCode }: Rule.RuleContext): (offset: number) => boolean {
  const lines = new Set<number>();
  const switches: { offset: number; off: boolean }[] = [];
  for (const { type, value, loc, range } of sourceCode.getAllComments()) {
    const [, directive, list = ""] = DIRECTIVE.exec(value.split(/\s-{2,}\s/, 1)[0]) ?? [];
    const rules: string[] = list.match(/[^\s,"']+/g) ?? [id];
    if (!directive || !rules.includes(id)) continue;
    if (directive === "disable-line") lines.add(loc!.start.line);
    else if (directive === "disable-next-line") lines.add(loc!.end.line + 1);
    else if (type === "Block") switches.push({ offset: range![0], off: directive === "disable" });
  }
  return offset =>
    lines.has(sourceCode.getLocFromIndex(offset).line) ||
    (switches.findLast(each => each.offset < offset)?.off ?? false);
}
