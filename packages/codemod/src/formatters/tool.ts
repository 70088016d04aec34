import type { Installed } from "../projects/packages";

export interface ToolInput {
  path: string;
  text: string;
}

/** Where a project has a tool installed and configured. */
export interface ToolSetup {
  installed: Installed;
  /** The folder of its config, or of the package that depends on it. */
  folder: string;
}

/** The new text. Undefined if the tool passes the file over, and an error if it fails on it. */
export type ToolResult = string | undefined | Error;

export interface Tool {
  name: string;
  packageName: string;
  /** The names of its config files. */
  config: RegExp;
  /** Its member of package.json, if it may be configured there. */
  member?: string;
  /** The command that a user runs, without the names of the files. */
  command: string;
  /** No file comes twice. Left out for a tool that the user has to run. */
  format?(setup: ToolSetup, inputs: ToolInput[]): Promise<ToolResult[]> | ToolResult[];
  /** Makes the changes other than formatting that the tool's check asks for, such as sorting imports. Never a lint fix. */
  assist?(setup: ToolSetup, inputs: ToolInput[]): ToolResult[];
}
