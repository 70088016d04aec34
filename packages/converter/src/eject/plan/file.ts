import type { Expansion } from "@pathof/core";
import type { TreeNode } from "@pathof/estree";
import type TS from "typescript";
import type { Compiler } from "../../compiler";
import type { TextEdit } from "../../text/edits";
import type { MacroSource } from "../read/macro-source";
import { blankLineBeforeBinding } from "./blank-line";
import { planCall, type PlannedCall } from "./calls";
import { planTypeQueries } from "./type-queries";

export interface FilePlan {
  calls: PlannedCall[];
  /** The macro's imports and bindings. */
  removed: TS.Node[];
  typeEdits: TextEdit[];
  /** The removal of a blank line that is only there for a binding. */
  blankLine: TextEdit | undefined;
}

export function planFile(compiler: Compiler, source: MacroSource, { edits, removals }: Expansion): FilePlan {
  const { ts, file } = source;
  const removed = removals.map(removal => {
    const { start } = (removal as TreeNode).host;
    const statement = file.statements.find(each => !ts.isVariableStatement(each) && each.getStart() === start);
    return statement ?? source.nodeFor<TS.Node>(removal);
  });
  const calls = edits.map(edit => planCall(compiler, source, edit));
  return {
    calls,
    removed,
    typeEdits: planTypeQueries(compiler, source, removed, calls),
    blankLine: blankLineBeforeBinding(source, removed),
  };
}
