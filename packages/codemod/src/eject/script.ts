// A file's code, and what the core makes of it.
import { extname } from "node:path";
import { languageOf, programOf, readComponent } from "@pathof/components";
import { expand, type Expansion, usedInMarkup } from "@pathof/core";
import { type TreeNode, TreeSyntax } from "@pathof/estree";
import { parseSync, visitorKeys } from "oxc-parser";
import { readPage } from "./pages";

export interface Script {
  /** What TypeScript knows it as. */
  name: string;
  /** For a Vue, Svelte or Astro file, its scripts with the rest blanked. */
  code: string;
  /** That rest. */
  markup: string;
  /** Which of these variables the markup refers to, and where. */
  usesInMarkup(names: string[]): { name: string; offset: number }[];
}

export function scriptOf(path: string, text: string): Script {
  const component = readComponent(text, path, extname(path).slice(1)) ?? readPage(path, text);
  if (!component) return { name: path, code: text, markup: "", usesInMarkup: () => [] };
  const { text: blanked, lang } = programOf(text, component.scripts);
  // With the markup's line ends, so that an error is reported on the file's own line.
  const code = blanked.replaceAll(" ", (space, offset: number) => (text[offset] === "\n" ? "\n" : space));
  const scripts = component.scripts.toSorted((a, b) => a.start - b.start);
  const markup = [0, ...scripts.map(({ end }) => end)].map((from, i) => text.slice(from, scripts[i]?.start)).join(" ");
  return { name: `${path}.${lang}`, code, markup, usesInMarkup: names => component.usesInMarkup(names) };
}

export function expansionOf({ name, code }: Script): Expansion | { error: string } {
  const lang = languageOf(extname(name).slice(1));
  const { program, errors } = parseSync("module", code, { lang, sourceType: "unambiguous" });
  if (errors.length > 0 && program.body.length === 0) return { error: errors[0].message };
  return expand(new TreeSyntax(program, visitorKeys, code));
}

/** What would fail the build. */
export function problemsOf(
  script: Script,
  { diagnostics, variables, syntax }: Expansion,
): { offset: number; message: string }[] {
  const names = variables.filter(variable => !syntax.enclosing(variable)).map(variable => variable.text());
  const uses = names.length > 0 ? script.usesInMarkup(names) : [];
  return [
    ...diagnostics.map(({ node, message }) => ({ offset: (node as TreeNode).host.start as number, message })),
    ...uses.map(({ name, offset }) => ({ offset, message: usedInMarkup(name) })),
  ];
}
