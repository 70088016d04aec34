// Ctrl-C ends the command at once, unless it has temporary files: then as soon as those are gone.
import { workerData } from "node:worker_threads";
import type { Task } from "./messages";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The gate's two cells. Each thread sets its own and then reads the other's, so one of them always waits. */
const BUSY = 0;
const ENDING = 1;

/** For the main thread. Gives the gate for the worker's task. */
export function holdSignals(beforeEnd: () => void): Int32Array {
  const gate = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  for (const signal of SIGNALS) {
    process.once(signal, async () => {
      Atomics.store(gate, ENDING, 1);
      while (Atomics.load(gate, BUSY) === 1) await new Promise(resolve => setTimeout(resolve, 5));
      beforeEnd();
      // Windows cannot raise this one.
      process.kill(process.pid, signal === "SIGHUP" && process.platform === "win32" ? "SIGTERM" : signal);
    });
  }
  return gate;
}

/** For the worker. */
export function uninterrupted<Result>(work: () => Result): Result {
  const { gate } = workerData as Task;
  Atomics.store(gate, BUSY, 1);
  try {
    if (Atomics.load(gate, ENDING) === 1) {
      Atomics.store(gate, BUSY, 0);
      // For good: the process is about to end.
      Atomics.wait(gate, ENDING, 1);
    }
    return work();
  } finally {
    Atomics.store(gate, BUSY, 0);
  }
}
