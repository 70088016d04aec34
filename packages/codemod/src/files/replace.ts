import * as fs from "node:fs";
import { dirname, join } from "node:path";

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
    fs.renameSync(draft, path);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}
