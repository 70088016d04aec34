import * as fs from "node:fs";
import { dirname, join } from "node:path";

/** On Windows, a virus scanner or an indexer holds a new file open for a moment, and a rename fails with these. */
const HELD_OPEN = ["EPERM", "EACCES", "EBUSY"];
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1600];

/** Writes beside the file and renames, so that at any moment the file is either the old one or the new one. */
export function replaceFile(path: string, bytes: Buffer): void {
  // A rename would replace a read-only file too.
  fs.accessSync(path, fs.constants.W_OK);
  const { mode, uid, gid } = fs.statSync(path);
  const draft = join(dirname(path), `.pathof-${process.pid}.tmp`);
  try {
    fs.writeFileSync(draft, bytes, { flush: true });
    if (process.getuid?.() === 0) fs.chownSync(draft, uid, gid);
    fs.chmodSync(draft, mode);
    rename(draft, path);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

function rename(from: string, to: string): void {
  for (const pause of process.platform === "win32" ? PAUSES_MS : []) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (!HELD_OPEN.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  fs.renameSync(from, to);
}
