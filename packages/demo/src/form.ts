import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";

export const FORM = join(import.meta.dirname, "../form/order-form.tsx");

export const withStrings = readFileSync(FORM, "utf8");
export const converted = convertCopy();

/** What `pathof-codemod convert` makes of a copy of the form. */
function convertCopy(): string {
  // Inside this package, so that the copy's imports resolve.
  const scratch = join(import.meta.dirname, "../.scratch");
  mkdirSync(scratch, { recursive: true });
  const copy = mkdtempSync(join(scratch, "form-"));
  try {
    cpSync(dirname(FORM), copy, { recursive: true });
    execFileSync(process.execPath, [codemod(), "convert", "--force"], { cwd: copy, stdio: "pipe" });
    return readFileSync(join(copy, basename(FORM)), "utf8");
  } finally {
    rmSync(copy, { recursive: true });
  }
}

function codemod(): string {
  const manifest = createRequire(import.meta.url).resolve("pathof-codemod/package.json");
  const { bin } = JSON.parse(readFileSync(manifest, "utf8"));
  return join(dirname(manifest), bin["pathof-codemod"] ?? bin);
}
