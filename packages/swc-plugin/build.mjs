import { mkdirSync, writeFileSync } from "node:fs";
import { main as asc } from "assemblyscript/asc";
import { link } from "./build/link.mjs";
import { MessageExtractor } from "./build/messages.mjs";

let compiled;
const messages = new MessageExtractor();
const { error } = await asc(["--config", "asconfig.json"], {
  stderr: process.stderr,
  transforms: [messages],
  writeFile: (_name, bytes) => void (compiled = bytes),
});
if (error) process.exit(1);

mkdirSync("dist", { recursive: true });
writeFileSync("dist/plugin.wasm", link(compiled, messages.text));
