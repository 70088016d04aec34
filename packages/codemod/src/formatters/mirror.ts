// Biome and oxfmt take one text at a time on stdin, where a process for each costs more than the type check, and Biome
// overlooks what its config ignores. So they run on files, in a temporary mirror of the project.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { ancestry, commonFolder, folderWith, isInside, realPath } from "../files/paths";
import { uninterrupted } from "../process/signals";
import type { ToolInput, ToolResult, ToolSetup } from "./tool";

/** The files that a formatter may read its settings from. */
const SETTINGS = /\.(?:jsonc?|css|grit)$|config|ignore$/;
/** Every formatter drops these, so a text that still has them is one that it passed over. */
const BLANK_LINES = "\n\n\n";
/** Windows takes 32,767 characters in a command line. */
const MOST_CHARACTERS = 24_000;

/** Gives the text that a file of settings is to have in the mirror. If it throws a SyntaxError, the tool is not run. */
type AdjustSettings = (name: string, text: string) => string;

export function runInMirror(
  setup: ToolSetup,
  args: string[],
  inputs: ToolInput[],
  adjust: AdjustSettings = (_, text) => text,
): ToolResult[] {
  if (inputs.length === 0) return [];
  const { installed, folder } = setup;
  const top = commonFolder([folder, installed.folder, folderWith([".git"], folder) ?? folder]);
  return uninterrupted(() => {
    const mirror = realPath(fs.mkdtempSync(join(tmpdir(), "pathof-")));
    const mirrored = (path: string): string => join(mirror, relative(top, path));
    try {
      fillMirror(top, inputs, mirrored, adjust);
      const names = inputs.map(({ path }) => `./${relative(folder, path)}`);
      const [failure] = inBatches(names).flatMap(batch => run(setup, [...args, ...batch], mirrored(folder)) ?? []);
      return inputs.map(({ path, text }) => {
        const result = fs.readFileSync(mirrored(path), "utf8");
        if (result === text + BLANK_LINES) return failure;
        return result.endsWith(BLANK_LINES) ? result.slice(0, -BLANK_LINES.length) : result;
      });
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      return inputs.map(() => error);
    } finally {
      fs.rmSync(mirror, { recursive: true, force: true, maxRetries: 5 });
    }
  });
}

/** Each folder above an input is made anew, with copies of its settings. Its other subfolders are links, only to be read. */
function fillMirror(
  top: string,
  inputs: ToolInput[],
  mirrored: (path: string) => string,
  adjust: AdjustSettings,
): void {
  const above = inputs.flatMap(({ path }) => ancestry(dirname(path)));
  const folders = new Set(above.filter(folder => folder === top || isInside(top, folder)));
  for (const folder of folders) fs.mkdirSync(mirrored(folder), { recursive: true });
  for (const { path, text } of inputs) fs.writeFileSync(mirrored(path), text + BLANK_LINES);
  for (const folder of folders) {
    for (const name of fs.readdirSync(folder)) {
      const path = join(folder, name);
      if (fs.existsSync(mirrored(path))) continue;
      try {
        if (fs.statSync(path).isDirectory()) fs.symlinkSync(path, mirrored(path), "junction");
        else if (SETTINGS.test(name)) fs.writeFileSync(mirrored(path), adjust(name, fs.readFileSync(path, "utf8")));
      } catch (error) {
        if (error instanceof SyntaxError) throw error;
        // Most of these are never read. If this one is, the formatter will say that it is missing.
      }
    }
  }
}

function inBatches(names: string[]): string[][] {
  const size = Math.ceil(MOST_CHARACTERS / Math.max(...names.map(({ length }) => length + 3)));
  return Array.from({ length: Math.ceil(names.length / size) }, (_, i) => names.slice(i * size, (i + 1) * size));
}

function run({ installed }: ToolSetup, args: string[], cwd: string): Error | undefined {
  const options = { cwd, encoding: "utf8", maxBuffer: Infinity, env: { ...process.env, NO_COLOR: "1" } } as const;
  const { status, error, stdout, stderr } = spawnSync(process.execPath, [installed.command(), ...args], options);
  if (status === 0 || error) return error;
  // Biome starts its message with "×", oxfmt with "x", and Node with "Error:". The other lines are excerpts of code.
  const output = `${stderr}\n${stdout}`.trim();
  return new Error(/^(?:\s*[×x]|Error:) (.*)/m.exec(output)?.[1] ?? (output || `It ended with code ${status}.`));
}
