import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sideBySide } from "./columns";
import { withBabel, withSwc } from "./compile";

const file = join(import.meta.dirname, "../forms/line.tsx");
const source = readFileSync(file, "utf8");

const engines = { "Babel, with the macro": withBabel, "SWC, with the Wasm plugin": withSwc };
for (const [title, compile] of Object.entries(engines)) {
  console.log(`\n${sideBySide(`line.tsx\n\n${source}`, `${title}\n\n${compile(source, file)}`)}`);
}
