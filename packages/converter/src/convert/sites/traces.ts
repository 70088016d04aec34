// Which files can hold a site, as far as a host can tell without asking a checker.
import type TS from "typescript";
import { isOwnFile, isTypeChecked, packageOf } from "../../compiler";
import { LIBRARIES } from "../libraries/index";

const PACKAGES = new Set(LIBRARIES.flatMap(({ packages, mayHavePaths }) => (mayHavePaths ? [] : packages)));

/** A file can hold a site only if it is such a file, or sees one through its imports or a global declaration. */
export function canLeadToSites(file: TS.SourceFile): boolean {
  const name = packageOf(file);
  if (name !== undefined) return PACKAGES.has(name);
  return file.text.includes("nameof") || LIBRARIES.some(library => library.mayHavePaths?.(file.text));
}

/** In JavaScript that is not checked, types are only guesses. */
export function isSearched(file: TS.SourceFile, options: TS.CompilerOptions): boolean {
  return (
    !file.isDeclarationFile && isOwnFile(file) && (/\.[cm]?tsx?$/.test(file.fileName) || isTypeChecked(file, options))
  );
}
