import { execFileSync } from "node:child_process";

export function node(args: string[], cwd?: string): string {
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1" };
  return execFileSync(process.execPath, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

export function once(...args: string[]): number {
  return Number(node(["dist/once.js", ...args]));
}
