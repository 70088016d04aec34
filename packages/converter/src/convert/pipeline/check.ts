// Checks the paths where they stand, for `pathof-codemod check` and the rule `known-path`. It takes steps 1 and 2 alone.
import type TS from "typescript";
import { type Compiler, isTypeChecked } from "../../compiler";
import type { Range } from "../../text/edits";
import { disabledForRule, hiddenFromCompiler, ignoredByComment } from "../../text/silenced";
import { type CheckedSite, resolveSites, staleSelectors } from "../paths/resolve";
import type { Guard, Reason } from "../reasons";

export const KNOWN_PATH_RULE = "pathof/known-path";

export interface CheckedPath extends Range {
  /** "missing" if its model is sure to lack it, and "unknown" if there is no telling. */
  verdict: "known" | "missing" | "unknown";
  reason?: Reason;
  detail?: string;
  /** What would report it, were one of its keys renamed. */
  guard: Guard;
  isCheckedByCompiler: boolean;
  /** Set if a `pathof-ignore` comment exempts it, or one that disables the rule. */
  silencedBy?: "pathof-ignore" | "eslint-disable";
}

/** Each string of the file, and each selector that is wrong for its form, in source order. */
export function checkPaths(compiler: Compiler, file: TS.SourceFile): CheckedPath[] {
  const sites = [...resolveSites(compiler, file), ...staleSelectors(compiler, file)];
  return checkSites(compiler, file, sites).toSorted((a, b) => a.start - b.start);
}

export function checkSites(compiler: Compiler, file: TS.SourceFile, sites: readonly CheckedSite[]): CheckedPath[] {
  if (sites.length === 0) return [];
  const { text } = file;
  const lineOf = (offset: number): number => file.getLineAndCharacterOfPosition(offset).line;
  const [isIgnored, isDisabled] = [ignoredByComment(text, lineOf), disabledForRule(text, lineOf, KNOWN_PATH_RULE)];
  const isHidden = isTypeChecked(file, compiler.options) ? hiddenFromCompiler(text, lineOf) : () => true;

  return sites.map(({ node, refusal, isCheckedByCompiler, wouldGoMissing, isDeclaredTwice }) => {
    const start = node.getStart();
    const silencedBy = isIgnored(start) ? "pathof-ignore" : isDisabled(start) ? "eslint-disable" : undefined;
    const isMissing = refusal?.reason === "missing-path";
    const isKnown = wouldGoMissing || isCheckedByCompiler;
    const byCheck = (isMissing || wouldGoMissing) && !silencedBy ? "check" : "none";
    const guard = isCheckedByCompiler && !isHidden(start) ? "tsc" : byCheck;
    return {
      start,
      end: node.end,
      verdict: isMissing ? "missing" : isKnown ? "known" : "unknown",
      reason: refusal?.reason,
      detail: refusal?.detail,
      guard: isDeclaredTwice ? "none" : guard,
      isCheckedByCompiler,
      silencedBy,
    };
  });
}
