import { readFileSync } from "node:fs";

/** The most memory that this process has held, in kilobytes. */
export function peakMemory(): number {
  // On Linux, `maxRSS` starts at the parent's.
  const status = process.platform === "linux" ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}
