import type { StatusLine } from "../report/status-line";
import { counted } from "../report/counted";

const REDRAW_MS = 100;
const LOG_EVERY_MS = 5000;

export class Terminal implements StatusLine {
  private stage = "";
  private shownAt = 0;

  constructor() {
    // A reader that has seen enough, such as `head`, is no reason to stop halfway through the files.
    for (const stream of [process.stdout, process.stderr]) {
      stream.on("error", (error: NodeJS.ErrnoException) => {
        if (error.code !== "EPIPE" && error.code !== "EOF") throw error;
      });
    }
  }

  print(text: string): void {
    this.clear();
    process.stdout.write(`${text}\n`);
  }

  /** On stderr: one line that a terminal redraws, or in a log a line for each stage and every few seconds. */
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
