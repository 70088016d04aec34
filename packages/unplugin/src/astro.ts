// Astro's compiler ends in esbuild, which renames a variable that shadows another. So the front matter is compiled ahead
// of it, like a component's script, and what Astro then makes of the markup is searched for the names that are gone.
import { freeUses, problemOf, type Script, wordsIn, writtenUses } from "@pathof/components";
import { MACRO_MODULE } from "@pathof/core";
import { field, type HostNode } from "@pathof/estree";
import { parse } from "./parse";
import { describe } from "./report";
import { compile } from "./transform";

interface Context {
  error(message: string): never;
}

interface Page {
  source: string;
  markupStart: number;
  names: string[];
}

const ASTRO_ID = /\.astro$/;

/** The plugins that go just before Astro's own, and just after. */
export function astroPlugins(): [{ name: string }, { name: string }] {
  const pages = new Map<string, Page>();

  function compileFrontMatter(this: Context, source: string, id: string): object | undefined {
    pages.delete(id);
    const script = ASTRO_ID.test(id) && source.includes(MACRO_MODULE) ? frontMatterOf(source) : undefined;
    if (!script) return undefined;
    const usesInMarkup = (names: string[]): [] => {
      pages.set(id, { source, markupStart: script.end, names });
      return [];
    };
    const outcome = compile(source, id, { scripts: [script], usesInMarkup }, { types: false });
    if (outcome && "problems" in outcome) this.error(describe(outcome.problems, source, id, true));
    return outcome && { code: outcome.code, map: outcome.sourceMap() };
  }

  function checkMarkup(this: Context, compiled: string, id: string): void {
    const page = pages.get(id);
    if (!page) return;
    const used = freeUses(field<HostNode[]>(parse(compiled, "ts").program, "body"), page.names).map(({ name }) => name);
    if (used.length === 0) return;
    // The compiled code has lost its places, so the error points at the likeliest mention.
    const mentions = [...writtenUses(page.source, used), ...wordsIn(page.source, used)];
    const use = mentions.find(({ offset }) => offset > page.markupStart) ?? { name: used[0], offset: page.markupStart };
    this.error(describe([problemOf(use)], page.source, id, true));
  }

  const filter = { id: ASTRO_ID };
  const before = { name: "pathof:astro-front-matter", transform: { filter, handler: compileFrontMatter } };
  const after = { name: "pathof:astro-markup", transform: { filter, handler: checkMarkup } };
  return [before, after];
}

/** It ends at the first fence that is not inside a template or a comment. */
function frontMatterOf(source: string): Script | undefined {
  const [opening, ...others] = source.matchAll(/^[^\S\n]*---/gm);
  if (others.length === 0) return undefined;
  const start = opening.index + opening[0].length;
  const closing = others.find(({ index }) => !parse(source.slice(start, index), "ts").failure) ?? others[0];
  return { start, end: closing.index, lang: "ts" };
}
