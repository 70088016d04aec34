import { counted } from "./text";

const REDRAW_MS = 100;
const LOG_EVERY_MS = 5000;

/** On stderr: one line that a terminal redraws, or in a log a line for each stage and every few seconds. */
export class StatusLine {
  private stage = "";
  private shownAt = 0;

  show(stage: string, done?: number, total?: number): void {
    const { stderr } = process;
    const now = performance.now();
    if (stage === this.stage && now - this.shownAt < (stderr.isTTY ? REDRAW_MS : LOG_EVERY_MS)) return;
    const line = total === undefined ? stage : `${stage}: ${done} of ${counted(total, "file")}`;
    this.clear();
    stderr.write(stderr.isTTY ? line.slice(0, (stderr.columns || Infinity) - 1) : `${line}\n`);
    this.stage = stage;
    this.shownAt = now;
  }

  clear(): void {
    if (process.stderr.isTTY && this.stage !== "") process.stderr.write("\r\x1b[K");
  }
}
