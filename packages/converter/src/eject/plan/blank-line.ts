// Biome wants a blank line between the imports and `const at`, but none before an `export`. Such a line is there only for
// the binding, and goes with it.
import type TS from "typescript";
import type { Format } from "../../format/format";
import { applyEdits, type TextEdit } from "../../text/edits";
import { bareLinesOf } from "../../text/lines";
import type { MacroSource } from "../read/macro-source";

/** The removal of the blank line after the imports, if a removed statement follows it and code follows that at once. */
export function blankLineBeforeBinding(source: MacroSource, removed: TS.Node[]): TextEdit | undefined {
  const { ts, file, text } = source;
  const binding = file.statements.find(each => !ts.isImportDeclaration(each));
  if (!binding || binding === file.statements[0] || source.endsParagraph(binding.end)) return undefined;
  const end = binding.getStart();
  const blank = /\n(\r?\n)$/.exec(text.slice(binding.pos, end))?.[1];
  const isRemoved = removed.some(node => binding.pos <= node.pos && node.end <= binding.end);
  return blank && isRemoved ? { start: end - blank.length, end, text: "" } : undefined;
}

/** For each file, whether its formatter would put the blank line back if only that were removed. */
export async function areDemanded(
  format: Format,
  files: { source: MacroSource; blankLine: TextEdit }[],
): Promise<boolean[]> {
  const probes = files.map(({ source: { file, text }, blankLine }) => ({
    fileName: file.fileName,
    before: text,
    after: applyEdits(text, [blankLine]),
  }));
  return (await format(probes)).map(({ text }, i) => bareLinesOf(text).length === bareLinesOf(probes[i].before).length);
}

/** Widens the binding's removal over the blank line, unless it takes another blank line already. */
export function withBlankLine(text: string, edits: TextEdit[], blankLine: TextEdit): TextEdit[] {
  return edits.map(edit => {
    const removesBinding = edit.start <= blankLine.end && blankLine.end < edit.end && edit.text.trim() === "";
    if (!removesBinding || /\n[ \t]*\r?\n/.test(text.slice(blankLine.end, edit.end))) return edit;
    return { start: Math.min(edit.start, blankLine.start), end: edit.end, text: "" };
  });
}
