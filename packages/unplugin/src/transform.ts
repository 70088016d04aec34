import { type Component, type Language, languageOf, programOf, readComponent, type Use } from "@pathof/components";
import { expand, type Expansion, MACRO_MODULE, usedInMarkup } from "@pathof/core";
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
  const names = typeof kind === "string" ? [] : topLevelNames(expansion);
  if (names.length > 0) problems.push(...problemsInMarkup((kind as Component).usesInMarkup(names)));
  if (problems.length > 0 || expansion.removals.length === 0) return failed(problems);

  const text = new MagicString(code);
  const typed = types && lang !== "jsx";
  // First, since a binding may lie in a part of a call that is dropped.
  remove(expansion.removals as TreeNode[], text);
  new Writer(text, typed).apply(expansion.edits);
  if (typed) keepTypeImports(expansion, text);
  return { code: text.toString(), sourceMap: () => sourceMapOf(text, id) };
}

export function problemsInMarkup(uses: Use[]): Problem[] {
  return uses
    .toSorted((a, b) => a.offset - b.offset)
    .map(({ name, offset }) => ({ message: usedInMarkup(name), offset }));
}

function failed(problems: Problem[]): Outcome | undefined {
  return problems.length > 0 ? { problems } : undefined;
}

/** The variables that markup could see, and that will be gone. */
function topLevelNames({ variables }: Expansion): string[] {
  const names = (variables as TreeNode[]).filter(isTopLevel).map(variable => variable.text());
  return [...new Set(names)];
}

function isTopLevel(variable: TreeNode): boolean {
  let declaration = variable;
  while (declaration.up && !declaration.host.type.endsWith("Declaration")) declaration = declaration.up;
  return declaration.up?.host.type === "Program";
}

function sourceMapOf(text: MagicString, id: string): SourceMap {
  const { names, mappings } = text.generateMap({ hires: "boundary" });
  return { version: 3, sources: [pathOf(id)], sourcesContent: [text.original], names, mappings };
}
