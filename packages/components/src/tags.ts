// Finds <script> and <style> in a component's text, as its preprocessors do, for when its parser cannot go first.
import { CALL, type Component, type Script, wordsIn } from "./component";

const ATTRIBUTES = String.raw`(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?`;
const BLOCK = new RegExp(String.raw`<!--.*?-->|(<(script|style)${ATTRIBUTES}(?<!/)>)(.*?)(</\2\s*>)`, "gs");

export function attribute(openingTag: string, name: string): string | undefined {
  return new RegExp(String.raw`\s${name}\s*=\s*["']?([^\s"'>]+)`).exec(openingTag)?.[1];
}

/** The file with its comments, and the content of its scripts and styles, blanked. */
export function markupOf(code: string): string {
  return code.replace(BLOCK, (block: string, opening = "", _tag, _content, closing = "") =>
    (opening as string).padEnd(block.length - closing.length).concat(closing),
  );
}

/** For a component that no parser reads. Only what is written as a call can be told from prose. */
export function readByTags(code: string): Component {
  const scripts: Script[] = [];
  for (const { 1: opening, 2: tag, 3: content, index } of code.matchAll(BLOCK)) {
    if (tag !== "script" || !/^module$|script$/.test(attribute(opening, "type") ?? "module")) continue;
    const start = index + opening.length;
    scripts.push({ start, end: start + content.length, lang: attribute(opening, "lang") });
  }
  return { scripts, usesInMarkup: names => wordsIn(markupOf(code), names, CALL) };
}
