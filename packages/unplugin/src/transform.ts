import {
  type Component,
  type Language,
  languageOf,
  problemsInMarkup,
  programOf,
  readComponent,
} from "@pathof/components";
import { expand, MACRO_MODULE } from "@pathof/core";
import { type TreeNode, TreeSyntax } from "@pathof/estree";
import { MagicString } from "magic-string";
import { visitorKeys } from "oxc-parser";
import { extensionOf, pathOf } from "./ids";
import { parse, problemsOfUnparsed } from "./parse";
import { startOf } from "./range";
import { remove } from "./remove";
import type { Problem } from "./report";
import { keepTypeImports } from "./typed";
import { Writer } from "./write";

export type Outcome = { problems: Problem[] } | { code: string; sourceMap(): SourceMap };

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface Options {
  /** False where a TypeScript file may have lost its types already, so that nothing would strip ours. */
  types?: boolean;
}

/** Undefined if the module stays as it is. */
export function transform(code: string, id: string, options: Options = {}): Outcome | undefined {
  const extension = code.includes(MACRO_MODULE) ? extensionOf(id, code) : undefined;
  if (extension === undefined) return undefined;
  return compile(code, id, readComponent(code, pathOf(id), extension) ?? languageOf(extension), options);
}

/** The code is a component, or a script in this language. */
export function compile(
  code: string,
  id: string,
  kind: Component | Language,
  { types = true }: Options,
): Outcome | undefined {
  const { text: script, lang } = typeof kind === "string" ? { text: code, lang: kind } : programOf(code, kind.scripts);
  const { program, failure } = parse(script, lang);
  if (failure) return failed(problemsOfUnparsed(script, lang, failure));

  const expansion = expand(new TreeSyntax(program, visitorKeys, script));
  const problems = expansion.diagnostics.map(({ node, message }) => ({ message, offset: startOf(node as TreeNode) }));
  if (typeof kind !== "string") problems.push(...problemsInMarkup(kind, expansion));
  if (problems.length > 0 || expansion.removals.length === 0) return failed(problems);

  const text = new MagicString(code);
  const typed = types && lang !== "jsx";
  // First, since a binding may lie in a part of a call that is dropped.
  remove(expansion.removals as TreeNode[], text);
  new Writer(text, typed).apply(expansion.edits);
  if (typed) keepTypeImports(expansion, text);
  return { code: text.toString(), sourceMap: () => sourceMapOf(text, id) };
}

function failed(problems: Problem[]): Outcome | undefined {
  return problems.length > 0 ? { problems } : undefined;
}

function sourceMapOf(text: MagicString, id: string): SourceMap {
  const { names, mappings } = text.generateMap({ hires: "boundary" });
  return { version: 3, sources: [pathOf(id)], sourcesContent: [text.original], names, mappings };
}
