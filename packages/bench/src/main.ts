// Usage: npm run bench [-- suite…]
import { mkdirSync } from "node:fs";
import { cpus } from "node:os";
import { babel } from "./babel";
import { calls } from "./calls";
import { codemod } from "./codemod";
import { completion } from "./completion";
import { lint } from "./lint";
import { next } from "./next";
import { scaling } from "./scaling";
import { swc } from "./swc";
import { printTable, type Row } from "./table";
import { measureTypecheck } from "./typecheck";
import { vite } from "./vite";

function types(): Row[] {
  return measureTypecheck().map(row => ({
    TypeScript: row.compiler,
    "paths in the model": row.paths.toLocaleString("en"),
    approach: row.approach,
    instantiations: "failure" in row ? row.failure : row.instantiations.toLocaleString("en"),
    "check time": "failure" in row ? "" : `${row.checkMs} ms`,
  }));
}

const suites: Record<string, () => Row[]> = {
  swc,
  babel,
  vite,
  calls,
  scaling,
  types,
  completion,
  next,
  codemod,
  lint,
};
const chosen = process.argv.slice(2).filter(name => name !== "--");
const unknown = chosen.find(name => !Object.hasOwn(suites, name));
if (unknown) {
  console.error(`There is no suite named ${unknown}. Choose from: ${Object.keys(suites).join(", ")}.`);
  process.exit(1);
}

mkdirSync(".scratch", { recursive: true });
console.log(`Node ${process.versions.node}, ${cpus().length} cores, ${cpus()[0].model}`);
for (const name of chosen.length > 0 ? chosen : Object.keys(suites)) {
  console.log(`\n## ${name}\n`);
  printTable(suites[name]());
}
