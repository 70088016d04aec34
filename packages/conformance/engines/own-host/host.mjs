// A host for the Wasm plugin that can hand it any bytes, which SWC cannot.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { encode } from "cborg";
import { scratch } from "../scratch.mjs";
import { swcEngine, wasmPath } from "../swc.mjs";

const plugin = new WebAssembly.Module(readFileSync(wasmPath));
const watched = new Script("work()");

const WARNING_LEVEL = 5;

/**
 * `beyond` lies in memory right after the input. Without `source` the host gives no text, and with `hasComments` off it
 * behaves as Turbopack does. A trap throws, and so does a hang. `holds` searches the plugin's memory afterwards.
 */
export function runPlugin(input, { beyond = Buffer.alloc(0), source, hasComments = true } = {}) {
  const outcome = { program: undefined, diagnostics: [], warnings: [] };
  const text = source && Buffer.from(source);
  const read = (pointer, length) => Buffer.from(new Uint8Array(exports.memory.buffer, pointer, length));
  const env = {
    __set_transform_plugin_core_pkg_diagnostics() {},
    __set_transform_result: (pointer, length) => (outcome.program = read(pointer, length)),
    __emit_diagnostics(pointer, length) {
      const report = read(pointer, length);
      const list = report[1] === WARNING_LEVEL ? outcome.warnings : outcome.diagnostics;
      list.push(/pathof: .*?\[PO\d+\]/s.exec(report.toString())[0]);
    },
    __mark_fresh_proxy: () => 100,
    __syntax_context_apply_mark_proxy: () => 100,
    __move_leading_comments_proxy() {},
    __move_trailing_comments_proxy() {},
    __get_leading_comments_proxy: () => 0,
    __span_to_source_proxy(low, high, slot) {
      if (!text) return 0;
      const answer = encode(text.toString("utf8", low - 1, high - 1));
      const at = exports.__alloc(answer.length);
      new Uint8Array(exports.memory.buffer).set(answer, at);
      new Uint32Array(exports.memory.buffer, slot, 2).set([at, answer.length]);
      return 1;
    },
  };
  const { exports } = new WebAssembly.Instance(plugin, { env });
  const pointer = exports.__alloc(input.length + beyond.length);
  new Uint8Array(exports.memory.buffer).set(Buffer.concat([input, beyond]), pointer);

  globalThis.work = () => exports.__transform_plugin_process_impl(pointer, input.length, 1, Number(hasComments));
  watched.runInThisContext({ timeout: 30_000 });
  const top = exports.__alloc(0);
  const holds = bytes => Buffer.from(exports.memory.buffer).includes(bytes);
  return { ...outcome, memory: top - pointer, holds };
}

/** It takes seconds to compile, so tests share it for as long as its source and the plugin's stay the same. */
async function capturingPlugin() {
  const entry = join(import.meta.dirname, "capture.ts");
  const hash = createHash("sha256").update(readFileSync(entry)).update(readFileSync(wasmPath)).digest("hex");
  const file = join(scratch, `capture-${hash}.wasm`);
  if (existsSync(file)) return file;

  mkdirSync(scratch, { recursive: true });
  const outFile = `${file}.${process.pid}.wasm`;
  const { main: asc } = await import("assemblyscript/asc");
  // The compiler looks for packages from its base.
  const options = ["--baseDir", join(wasmPath, "../.."), "--outFile", outFile, "--runtime", "stub", "--use", "abort="];
  const { error, stderr } = await asc([entry, ...options]);
  if (error) throw new Error(stderr.toString());
  renameSync(outFile, file);
  return file;
}

/** Gives a function from source text to the bytes that a real SWC hands its plugins. */
export async function buildCapture() {
  const file = await capturingPlugin();
  return async (source, host = "@swc/core", runPluginFirst = false, options = {}) => {
    const { code } = await swcEngine(host, { plugins: [[file, {}]], runPluginFirst }).compile(
      source,
      "case.tsx",
      options,
    );
    return Buffer.from(/"([\da-f]+)"/.exec(code)[1], "hex");
  };
}
