// A file's code, and what the core makes of it.
import { extname } from "node:path";
import {
  type Component,
  languageOf,
  problemsInMarkup,
  programOf,
  readComponent,
  writtenUses,
} from "@pathof/components";
import { expand, type Expansion, MACRO_MODULE } from "@pathof/core";
import { type TreeNode, TreeSyntax } from "@pathof/estree";
import { type ParseResult, parseSync, visitorKeys } from "oxc-parser";

const ASTRO_SCRIPT = /(?<=^\s*---)[^]*?(?=[\r\n]---)|(?<=<script\b[^<>]*>)[^]*?(?=<\/script>)/g;

export interface Script {
  /** What TypeScript knows it as. */
  name: string;
  /** For a Vue, Svelte or Astro file, its scripts with the rest blanked. */
  code: string;
  /** What `code` has blanked. */
  markup: string;
  component?: Component;
}

/** Undefined for a page that only its own compiler can read. `original` is the text before any edits. */
export function scriptOf(path: string, text: string, original = text): Script | undefined {
  const extension = extname(path).slice(1);
  const component = extension === "astro" ? readAstro(text, original) : readComponent(text, path, extension);
  if (!component) return ["astro", "mdx"].includes(extension) ? undefined : { name: path, code: text, markup: "" };
  const { text: blanked, lang } = programOf(text, component.scripts);
  // With the markup's line ends, so that an error is reported on the file's own line.
  const code = blanked.replaceAll(" ", (space, offset: number) => (text[offset] === "\n" ? "\n" : space));
  const scripts = component.scripts.toSorted((a, b) => a.start - b.start);
  const markup = [0, ...scripts.map(({ end }) => end)].map((from, i) => text.slice(from, scripts[i]?.start)).join(" ");
  return { name: `${path}.${lang}`, code, markup, component };
}

/** The front matter and each script are a module of their own, so it is read only if just one names the macro. */
function readAstro(text: string, original: string): Component | undefined {
  const [which, another] = [...original.matchAll(ASTRO_SCRIPT)].flatMap(([code], i) =>
    code.includes(MACRO_MODULE) ? [i] : [],
  );
  const script = [...text.matchAll(ASTRO_SCRIPT)][which];
  if (!script || another !== undefined) return undefined;
  const { 0: code, index: start } = script;
  const end = start + code.length;
  return {
    scripts: [{ start, end, lang: "ts" }],
    usesInMarkup: names => writtenUses(text, names).filter(({ offset }) => offset > end),
  };
}

export function parse({ name, code }: Script): ParseResult {
  return parseSync("module", code, { lang: languageOf(extname(name).slice(1)), sourceType: "unambiguous" });
}

/** The expansion, and what in it would fail the build. */
export function compile(
  { code, component }: Script,
  { program }: ParseResult,
): { expansion: Expansion; mistakes: { offset: number; message: string }[] } {
  const expansion = expand(new TreeSyntax(program, visitorKeys, code));
  const mistakes = expansion.diagnostics.map(({ node, message }) => ({
    offset: (node as TreeNode).host.start!,
    message,
  }));
  return { expansion, mistakes: [...mistakes, ...(component ? problemsInMarkup(component, expansion) : [])] };
}
