import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";

/** Inside this package, so that the packages under test resolve from it. Git ignores it. */
export const scratch = join(import.meta.dirname, "../.scratch");

export async function inScratchFolder(work) {
  mkdirSync(scratch, { recursive: true });
  const folder = mkdtempSync(join(scratch, "case-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
