// The main thread only speaks to the terminal. The work is done in a worker, since V8 ends a process whose main thread
// runs out of heap with a dump, and since a thread that is checking types hears no signal.
import { getHeapStatistics } from "node:v8";
import { Worker } from "node:worker_threads";
import { version } from "../package.json";
import { HELP, type Invocation, readCommandLine } from "./command-line";
import { holdSignals } from "./process/signals";
import type { Message, Task } from "./process/messages";
import { Terminal } from "./process/terminal";
import { UsageError } from "./usage-error";

/** The checker makes much garbage that dies young. */
const YOUNG_GENERATION_MB = 192;

const terminal = new Terminal();

function work(invocation: Invocation): Promise<number> {
  const workerData: Task = { invocation, gate: holdSignals(() => terminal.clear()) };
  const resourceLimits = { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB };
  const worker = new Worker(new URL("worker.js", import.meta.url), { workerData, resourceLimits, stdout: true });
  // What a formatter's plugin logs must not get into the diff or the JSON.
  worker.stdout.on("data", (chunk: Buffer) => process.stderr.write(chunk));
  return new Promise<number>((resolve, reject) => {
    worker.on("message", (message: Message) => {
      if ("stage" in message) terminal.show(message.stage, message.done, message.total);
      else if ("problem" in message) reject(new UsageError(message.problem));
      else {
        terminal.print(message.output);
        resolve(message.exitCode);
      }
    });
    worker.on("error", (error: NodeJS.ErrnoException) =>
      reject(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? outOfMemory() : error),
    );
    worker.on("exit", code => reject(new Error(`The work ended early, with code ${code}.`)));
  }).finally(() => worker.terminate());
}

function outOfMemory(): UsageError {
  const gigabytes = Math.ceil((2 * getHeapStatistics().heap_size_limit) / 2 ** 30);
  return new UsageError(
    "The project's types need more memory than Node allows itself.\n" +
      `Set NODE_OPTIONS=--max-old-space-size=${Math.max(4, gigabytes) * 1024}, and run it again.`,
  );
}

try {
  const invocation = readCommandLine(process.argv.slice(2));
  if (typeof invocation === "string") terminal.print(invocation === "help" ? HELP : version);
  else process.exitCode = await work(invocation);
} catch (error) {
  terminal.clear();
  console.error("pathof-codemod:", error instanceof UsageError ? error.message : error);
  process.exitCode = 2;
}
