/** Tells the user what the command is doing. */
export interface StatusLine {
  show(stage: string, done?: number, total?: number): void;
}
