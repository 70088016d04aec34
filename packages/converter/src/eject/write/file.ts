// One file's edits: the calls, then all that goes with them.
import type { Node } from "@pathof/core";
import type { TreeNode } from "@pathof/estree";
import type TS from "typescript";
import { outermost, type TextEdit } from "../../text/edits";
import type { Call } from "../plan/calls";
import type { Source } from "../read/source";
import { Writer } from "./calls";
import { Cuts } from "./cuts";
import { replaceImports } from "./imports";
import { removalEdits } from "./remove";
import { isMacroImport, Uses } from "./unused";

/** `unused` has the names of the declarations that stay, though only the calls used them. */
export function writeFile(
  source: Source,
  calls: Call[],
  removals: Node[],
): { edits: TextEdit[]; unused: TS.Identifier[] } {
  const { ts, file } = source;
  const cuts = new Cuts(source);
  // The core passes over an import of types alone.
  for (const statement of file.statements) if (isMacroImport(source, statement)) cuts.remove(statement);
  for (const removal of removals) {
    const { start } = (removal as TreeNode).host;
    const statement = file.statements.find(each => !ts.isVariableStatement(each) && each.getStart() === start);
    cuts.remove(statement ?? source.nodeFor<TS.Node>(removal));
  }

  // Twice: only writing the calls shows what else goes, and that may be the statement before one.
  replaceCalls(cuts, calls);
  const uses = new Uses(cuts);
  const unused = uses.removeUnused(calls);
  const replaced = replaceCalls(cuts, calls);
  const imports = replaceImports(cuts, uses);
  return { edits: outermost([...replaced, ...imports, ...removalEdits(cuts)]), unused };
}

function replaceCalls(cuts: Cuts, calls: Call[]): TextEdit[] {
  const writer = new Writer(cuts, calls, removalEdits(cuts));
  const edits: TextEdit[] = [];
  for (const call of calls) if (call.node.end > (edits.at(-1)?.end ?? 0)) edits.push(writer.editFor(call));
  return edits;
}
