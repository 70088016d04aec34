// Finds <script> and <style> in a component's text, as its preprocessors do, for when its parser cannot go first.
import { CALL, type Component, type Script, wordsIn, writtenUses } from "./component";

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

/** For a component that no parser reads. In Vue, only `<script setup>` shows the markup its variables. */
export function readByTags(code: string, needsSetup: boolean): Component {
  const scripts: Script[] = [];
  let seesScripts = !needsSetup;
  for (const { 1: opening, 2: tag, 3: content, index } of code.matchAll(BLOCK)) {
    if (tag !== "script" || !/^module$|script$/.test(attribute(opening, "type") ?? "module")) continue;
    seesScripts ||= /\ssetup\b/.test(opening);
    const start = index + opening.length;
    scripts.push({ start, end: start + content.length, lang: attribute(opening, "lang") });
  }
  return {
    scripts,
    // Where it cannot see them, a name with a member is a prop's.
    usesInMarkup: names => (seesScripts ? writtenUses(markupOf(code), names) : wordsIn(markupOf(code), names, CALL)),
  };
}
