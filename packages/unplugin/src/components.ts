// Vue and Svelte files.
import { styleNames } from "@pathof/core";
import { type Language, languageOf } from "./parse";

export interface Component {
  /** The file with all but its scripts blanked. They parse as one program, since they share one scope. */
  script: string;
  lang: Language;
  /** The file with its scripts, styles and comments blanked. */
  markup: string;
}

const ATTRIBUTES = String.raw`(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?`;
const BLOCK = new RegExp(String.raw`<!--.*?-->|(<(script|style)${ATTRIBUTES}(?<!/)>)(.*?)</\2\s*>`, "gs");
const VUE_EXPRESSION = /\{\{.*?\}\}|\s(?:[:@#.]|v-)[^\s=<>"']*\s*=\s*(?:"[^"]*"|'[^']*')/gs;

export function splitComponent(code: string): Component {
  const component: Component = { script: "", lang: "jsx", markup: "" };
  for (const { 0: block, 1: opening, 2: tag, 3: content, index } of code.matchAll(BLOCK)) {
    component.markup += code.slice(component.markup.length, index) + " ".repeat(block.length);
    const type = tag === "script" ? (attribute(opening, "type") ?? "module") : "";
    if (!/^module$|script$/.test(type)) continue;

    const lang = languageOf(attribute(opening, "lang")?.replace("typescript", "ts") ?? "js");
    if (component.lang === "jsx" || lang === "tsx") component.lang = lang;
    // The closing tag's place ends a last line comment or an open statement.
    component.script = `${component.script.padEnd(index + opening.length)}${content}\n;`;
  }
  component.markup += code.slice(component.markup.length);
  return component;
}

function attribute(openingTag: string, name: string): string | undefined {
  return new RegExp(String.raw`\s${name}\s*=\s*["']?([^\s"'>]+)`).exec(openingTag)?.[1];
}

/** Where the markup's expressions call one of these variables. */
export function callsInMarkup(
  markup: string,
  extension: string,
  names: Set<string>,
): { name: string; offset: number }[] {
  const members = [...styleNames(), "member"].join("|");
  const call = new RegExp(
    String.raw`(?<![\p{ID_Continue}$.])([\p{ID_Continue}$]+)\s*(?:\.\s*(?:${members})\s*)?(?:<[^()]*>\s*)?\(`,
    "gu",
  );
  const expressions = extension === "vue" ? vueExpressions(markup) : svelteExpressions(markup);
  return expressions.flatMap(({ text, start }) =>
    [...text.matchAll(call)]
      .filter(match => names.has(match[1]))
      .map(match => ({ name: match[1], offset: start + match.index })),
  );
}

interface Expression {
  text: string;
  start: number;
}

function vueExpressions(markup: string): Expression[] {
  return [...markup.matchAll(VUE_EXPRESSION)].map(match => ({ text: match[0], start: match.index }));
}

function svelteExpressions(markup: string): Expression[] {
  const expressions: Expression[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: brace, index } of markup.matchAll(/[{}]/g)) {
    if (brace === "{" && depth++ === 0) start = index;
    if (brace === "}" && depth > 0 && --depth === 0) expressions.push({ text: markup.slice(start, index), start });
  }
  return expressions;
}
