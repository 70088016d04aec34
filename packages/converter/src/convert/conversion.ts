import type { Reason } from "./reasons";

/** Offsets into a source file's text. */
export interface Range {
  start: number;
  end: number;
}

export interface TextEdit extends Range {
  text: string;
}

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
}
