import type { TextEdit } from "../../text/edits";
import type { Layout } from "../../text/layout";
import type { ImportHabits } from "../models/project";
import type { Proposal } from "../plan/proposal";

/** The file that is written to. */
export interface TargetFile {
  layout: Layout;
  habits: ImportHabits;
}

export interface OwnedEdit extends TextEdit {
  /** The proposals that it is written for. */
  owners: Proposal[];
}

export function owned(edits: TextEdit[], owners: Proposal[]): OwnedEdit[] {
  return edits.map(edit => ({ ...edit, owners }));
}
