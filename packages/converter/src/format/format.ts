export interface EditedFile {
  fileName: string;
  before: string;
  after: string;
}

export interface Formatted {
  text: string;
  /** The lines of that text, from 0, which the formatter would still change on account of the edits. */
  unformatted?: number[];
  /**
   * Set if the file passed its formatter before the edits, and now cannot: the lines, from 0, that formatting would take
   * out of the reach of a directive such as `@ts-expect-error`.
   */
  heldByDirectives?: number[];
}

/**
 * Gives each file's `after` as the project's formatter wants it, in order. A text that it cannot format comes back as
 * it is. Lines may be broken or joined, and imports moved. It is slow to start, so give it all the files at once.
 */
export type Format = (files: EditedFile[]) => Promise<Formatted[]>;
