// Finds <script> and <style> in a component's text, as its preprocessors do, for when its parser cannot go first.
import { CALL, type Component, type Script, type Use, wordsIn, writtenUses } from "./component";

const ATTRIBUTES = String.raw`(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?`;
const BLOCK = new RegExp(String.raw`<!--.*?-->|(<(script|style)${ATTRIBUTES}(?<!/)>)(.*?)(</\2\s*>)`, "gs");

/** Braces, and the value of one of Vue's directives. */
const EXPRESSION = /\{(?:[^{}]|\{[^{}]*\})*\}|[\s(](?:[:@#]|v-)[\w:.[\]-]*=(?:"[^"]*"|'[^']*')/g;
/** The part of a loop or a slot that declares its variables, in Svelte and in Vue. */
const DECLARATION =
  /[#+]each\b.*?\sas\s([^}\n]*)|v-for=["'](.*?)\s(?:in|of)\s|(?:v-slot|\s#)[\w:-]*="([^"]*)|\slet:(\w+)/g;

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
    usesInMarkup: names => (seesScripts ? likelyUses(markupOf(code), names) : wordsIn(markupOf(code), names, CALL)),
  };
}

/** A call counts anywhere. A member counts only in an expression, and only if the markup declares no such variable. */
function likelyUses(markup: string, names: string[]): Use[] {
  const calls = new Set(wordsIn(markup, names, CALL).map(({ offset }) => offset));
  const expressions = [...markup.matchAll(EXPRESSION)];
  const declarations = Array.from(markup.matchAll(DECLARATION), ([, ...parts]) => parts.join(" ")).join(" ");
  const isInExpression = (offset: number): boolean =>
    expressions.some(({ 0: text, index }) => index <= offset && offset < index + text.length);
  return writtenUses(markup, names).filter(
    ({ name, offset }) => calls.has(offset) || (isInExpression(offset) && wordsIn(declarations, [name]).length === 0),
  );
}
