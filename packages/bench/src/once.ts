// One measurement that needs a process of its own. Usage: once.js first-load <plugin> | memory <engine> <grows> <size>
import { mkdtempSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { swcWith } from "./hosts";
import { peakMemory } from "./peak";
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
  console.log(peakMemory());
}
