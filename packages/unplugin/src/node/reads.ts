// tsx and Playwright read a module's file themselves instead of asking the next hook, so no hook can come before them.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { fileOf, type Script } from "./script";

export type Read = (target: unknown, options?: BufferEncoding | { encoding?: BufferEncoding | null } | null) => unknown;

/** Reads the compiled text of one of these scripts, and gives undefined for any other file. */
export function readingCompiled(scriptAt: (file: string) => Script | undefined): Read {
  return (target, options) => {
    const file = fileOf(target);
    const script = file === undefined ? undefined : scriptAt(file);
    if (!script) return undefined;
    const encoding = typeof options === "string" ? options : options?.encoding;
    const bytes = Buffer.from(script.compiled);
    return encoding ? bytes.toString(encoding) : bytes;
  };
}

/**
 * Until the function that it returns is called, whoever reads one of these scripts gets its compiled text. The program
 * must not run in that time: to the program, a file holds what is on the disk.
 */
export function answerReads(scriptAt: (file: string) => Script | undefined): () => void {
  const { readFileSync } = fs;
  const { readFile } = fs.promises;
  let answering = true;

  const answer = readingCompiled(file => (answering ? scriptAt(file) : undefined));
  const sync: Read = (...args) => answer(...args) ?? (readFileSync as Read)(...args);
  const promised: Read = async (...args) => answer(...args) ?? (readFile as Read)(...args);

  Object.assign(fs, { readFileSync: sync });
  Object.assign(fs.promises, { readFile: promised });
  syncBuiltinESMExports();

  return () => {
    answering = false;
    // A loader may have wrapped ours in the meantime. Then ours stays, and passes everything on.
    if (fs.readFileSync === sync) fs.readFileSync = readFileSync;
    if (fs.promises.readFile === promised) fs.promises.readFile = readFile;
    syncBuiltinESMExports();
  };
}

export function answerReadsOf(script: Script): () => void {
  return answerReads(file => (file === script.file ? script : undefined));
}
