// One measurement that needs a process of its own. Usage: once.js first-load <plugin> | memory <engine> <grows> <size>
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { swcWith } from "./hosts";
import { timed } from "./race";
import { engines, inputs } from "./scaling-inputs";
import { form, strings } from "./sources";

const [task, subject, grows, size] = process.argv.slice(2);

if (task === "first-load") {
  const cache = mkdtempSync(resolve(".scratch/cache-"));
  const compile = swcWith(subject, cache);
  console.log(timed(() => compile(form(strings, "Form", 20, true)))());
  rmSync(cache, { recursive: true });
} else {
  engines[subject]().compile(inputs[grows](Number(size)));
  // On Linux, `maxRSS` starts at the parent's.
  const status = process.platform === "linux" ? readFileSync("/proc/self/status", "utf8") : "";
  console.log(Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS));
}
