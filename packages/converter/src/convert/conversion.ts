import type { Range, TextEdit } from "../text/edits";
import type { Reason } from "./reasons";

/** A path that is written as a string. It is converted unless it has a reason. */
export interface Site extends Range {
  reason?: Reason;
  detail?: string;
}

/** The edits are one unit: apply them all, or none. Both lists are in source order. */
export interface Conversion {
  fileName: string;
  sites: Site[];
  edits: TextEdit[];
  /** What makes the file's selectors check less than they seem to. */
  warnings: string[];
}
