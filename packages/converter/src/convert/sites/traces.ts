// What a site needs among its file's imports, which a host can see without asking a checker.
import type TS from "typescript";
import { packageOf } from "../../compiler";
import { LIBRARIES } from "../libraries/index";
import { zod } from "../libraries/zod";

/** Not zod, which most of a monorepo imports. Its paths stand beside the words below. */
const PACKAGES = new Set(LIBRARIES.flatMap(library => (library === zod ? [] : library.packages)));

/** A file holds a site only if it is such a file, or sees one through its imports or a global declaration. */
export function canLeadToSites(file: TS.SourceFile): boolean {
  const name = packageOf(file);
  if (name !== undefined) return PACKAGES.has(name);
  const { text } = file;
  return text.includes("nameof") || (/\.(?:refine|addIssue|issues)\b/.test(text) && /\bpath["']?\s*[:,}]/.test(text));
}
