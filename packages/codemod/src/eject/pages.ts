// Astro and MDX files. The build has their own compilers to lean on, and eject has only the text.
import { CALL, type Component, wordsIn } from "@pathof/components";
import { MACRO_MODULE } from "@pathof/core";

const ASTRO_SCRIPT = /(?<=^\s*---)[^]*?(?=[\r\n]---)|(?<=<script\b[^<>]*>)[^]*?(?=<\/script>)/g;

/** An Astro file's front matter and scripts are a module each, so it is read only if just one names the macro. */
export function readPage(path: string, text: string): Component | undefined {
  if (!path.endsWith(".astro")) return undefined;
  const scripts = [...text.matchAll(ASTRO_SCRIPT)].filter(([code]) => code.includes(MACRO_MODULE));
  if (scripts.length !== 1) return undefined;
  const [{ 0: code, index: start }] = scripts;
  const end = start + code.length;
  return {
    scripts: [{ start, end, lang: "ts" }],
    usesInMarkup: names => wordsIn(text, names, CALL).filter(({ offset }) => offset > end),
  };
}

export function isUnreadablePage(path: string, text: string): boolean {
  return /\.(?:astro|mdx)$/.test(path) && !readPage(path, text);
}
