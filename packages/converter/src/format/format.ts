export interface EditedFile {
  fileName: string;
  before: string;
  after: string;
}

/**
 * Gives each file's `after` as the project's formatter wants it, in order. A text that it cannot format comes back as
 * it is. Lines may be broken or joined, and imports moved. It is slow to start, so give it all the files at once.
 */
export type Format = (files: EditedFile[]) => Promise<string[]>;
