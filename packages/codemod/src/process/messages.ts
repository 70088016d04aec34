// What passes between the main thread and the worker.
import type { Invocation } from "../command-line";

export interface Task {
  invocation: Invocation;
  gate: Int32Array;
}

export type Message =
  | { stage: string; done?: number; total?: number }
  | { output: string; exitCode: number }
  | { problem: string };
