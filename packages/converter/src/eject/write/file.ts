// One file's edits: the calls, then all that goes with them.
import type TS from "typescript";
import { outermost, type TextEdit } from "../../text/edits";
import { withBlankLine } from "../plan/blank-line";
import type { FilePlan } from "../plan/file";
import type { MacroSource } from "../read/macro-source";
import { CallWriter } from "./calls";
import { Cuts } from "./cuts";
import { replaceImports } from "./imports";
import { removalEdits } from "./remove";
import { isMacroImport, NameUses } from "./unused";

/** `unused` has the names of the declarations that stay, though only the calls used them. */
export function writeFile(source: MacroSource, plan: FilePlan): { edits: TextEdit[]; unused: TS.Identifier[] } {
  const { calls, removed, typeEdits, blankLine } = plan;
  const cuts = new Cuts(source);
  // The core passes over an import of types alone.
  for (const statement of source.file.statements) if (isMacroImport(source, statement)) cuts.remove(statement);
  for (const node of removed) cuts.remove(node);

  // The first pass shows which declarations lose their last use. The second may need a semicolon where one of those went.
  replaceCalls(cuts, plan);
  const uses = new NameUses(cuts);
  const unused = uses.removeUnused(calls);
  const replaced = replaceCalls(cuts, plan);
  const imports = replaceImports(cuts, uses);
  const edits = outermost([...replaced, ...typeEdits, ...imports, ...removalEdits(cuts)]);
  return { edits: blankLine ? withBlankLine(source.text, edits, blankLine) : edits, unused };
}

function replaceCalls(cuts: Cuts, { calls, typeEdits }: FilePlan): TextEdit[] {
  const writer = new CallWriter(cuts, calls, [...typeEdits, ...removalEdits(cuts)]);
  const edits: TextEdit[] = [];
  for (const call of calls) if (call.node.end > (edits.at(-1)?.end ?? 0)) edits.push(writer.editFor(call));
  return edits;
}
