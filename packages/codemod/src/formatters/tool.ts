import type { Installed } from "../projects/packages";

export interface Draft {
  path: string;
  text: string;
  /** The file's text without the edits. */
  before: string;
}

/** A tool as a project has it. */
export interface Setup {
  installed: Installed;
  /** That of its config, or of the package that depends on it. */
  folder: string;
}

/** The formatted text. Undefined if the tool ignores the file, and an error if it fails on it. */
export type Result = string | undefined | Error;

export interface Tool {
  name: string;
  packageName: string;
  /** The names of its config files. */
  config: RegExp;
  /** Its member of package.json, if it may be configured there. */
  member?: string;
  /** What formats the files that follow it. */
  command: string;
  /** No file comes twice. Left out for a tool that the user has to run. */
  format?(setup: Setup, drafts: Draft[]): Promise<Result[]> | Result[];
}
