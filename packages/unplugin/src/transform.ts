import { expand, type Expansion, MACRO_MODULE, notParsed, usedInMarkup } from "@pathof/core";
import { type TreeNode, TreeSyntax } from "@pathof/estree";
import { MagicString } from "magic-string";
import { visitorKeys } from "oxc-parser";
import { callsInMarkup, splitComponent } from "./components";
import { extensionOf } from "./ids";
import { languageOf, parse } from "./parse";
import { startOf } from "./range";
import { remove } from "./remove";
import type { Problem } from "./report";
import { Writer } from "./write";

export type Outcome = { problems: Problem[] } | { code: string; sourceMap(): SourceMap };

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** Undefined if the module stays as it is. */
export function transform(code: string, id: string): Outcome | undefined {
  const extension = code.includes(MACRO_MODULE) ? extensionOf(id, code) : undefined;
  if (extension === undefined) return undefined;

  const component = extension === "vue" || extension === "svelte" ? splitComponent(code) : undefined;
  const script = component?.script ?? code;
  const { program, failure } = parse(script, component?.lang ?? languageOf(extension));
  if (failure) return { problems: [{ message: notParsed(failure.reason), offset: failure.offset }] };

  const expansion = expand(new TreeSyntax(program, visitorKeys, script));
  const problems = expansion.diagnostics.map(({ node, message }) => ({ message, offset: startOf(node as TreeNode) }));
  if (component) problems.push(...problemsInMarkup(component.markup, extension, expansion));
  if (problems.length > 0) return { problems };
  if (expansion.removals.length === 0) return undefined;

  const text = new MagicString(code);
  new Writer(text).apply(expansion.edits);
  remove(expansion.removals as TreeNode[], text);
  return { code: text.toString(), sourceMap: () => sourceMapOf(text, id) };
}

function problemsInMarkup(markup: string, extension: string, { variables, syntax }: Expansion): Problem[] {
  const names = new Set(variables.filter(variable => !syntax.enclosing(variable)).map(variable => variable.text()));
  return callsInMarkup(markup, extension, names).map(({ name, offset }) => ({ message: usedInMarkup(name), offset }));
}

function sourceMapOf(text: MagicString, id: string): SourceMap {
  const { names, mappings } = text.generateMap({ hires: "boundary" });
  return { version: 3, sources: [id.split("?", 1)[0]], sourcesContent: [text.original], names, mappings };
}
