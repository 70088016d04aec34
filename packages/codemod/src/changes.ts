// The last step of both commands: writes each changed file, or gives its diff.
import { readFileSync, statSync } from "node:fs";
import { bareLinesOf } from "@pathof/converter";
import type { Invocation } from "./command-line";
import { BYTE_ORDER_MARK, decode } from "./files/encoding";
import { gitStates } from "./files/git";
import { currentFolder, isInstalled, realPath, shownPath } from "./files/paths";
import { replaceFile } from "./files/replace";
import type { Formatting } from "./formatters/formatting";
import { uninterrupted } from "./process/signals";
import { counted } from "./report/counted";
import { diffFolder, diffOf } from "./report/diff";
import { relocate } from "./report/relocate";
import type { Left, Place, Report, SKIPPED } from "./report/report";
import type { StatusLine } from "./report/status-line";

export interface Change {
  path: string;
  before: string;
  after: string;
  sites: number;
  /** What stays to be done in the file, and which of the two texts its places are in. */
  left: Left[];
  leftIn: "before" | "after";
}

/** Gives those that were made, or would be. */
export function applyChanges(
  changes: Change[],
  { dryRun, force }: Invocation,
  formatting: Formatting,
  report: Report,
  status: StatusLine,
): Change[] {
  const paths = changes.map(({ path }) => path);
  const states = gitStates(force ? [] : paths);
  const diffFrom = dryRun ? diffFolder(paths) : undefined;
  const applied = changes.filter((change, done) => {
    status.show(dryRun ? "Comparing" : "Writing", done, changes.length);
    const { path, before, after } = change;
    const state = states.get(path) ?? "committed";
    const skip = state === "committed" || dryRun ? applyChange(change, diffFrom, report) : { reason: state };
    const onDisk = skip || dryRun ? before : after;
    report.left.push(...relocate(change.left, change[change.leftIn], onDisk));
    if (skip) report.skip(path, skip.reason, skip.detail);
    else report.unformatted.push(...relocate(placesOf(change, formatting.unformattedIn(path, after)), after, onDisk));
    return !skip;
  });

  const unsafe = [...states.values()].filter(state => state !== "committed").length;
  if (dryRun && unsafe > 0) {
    report.note(`Without --force, a run would skip ${counted(unsafe, "file")} not yet committed.`);
  }
  if (diffFrom !== undefined && diffFrom !== currentFolder()) {
    report.note(`The diff names its files from ${shownPath(diffFrom)}, so apply it there.`);
  }
  return applied;
}

/** Writes the file, unless there is a folder to give its diff from. Says why if it does neither. */
function applyChange(
  { path, before, after, sites }: Change,
  diffFrom: string | undefined,
  report: Report,
): { reason: keyof typeof SKIPPED; detail?: string } | undefined {
  try {
    const target = realPath(path);
    if (isInstalled(target)) return { reason: "access" };
    const decoded = decode(readFileSync(target));
    if (!decoded) return { reason: "encoding" };
    if (decoded.text !== before) return { reason: "changed-meanwhile" };

    const file = shownPath(path);
    const hasOtherNames = statSync(target).nlink > 1;
    const mark = decoded.hasMark ? BYTE_ORDER_MARK : "";
    const diff = diffFrom && diffOf(path, diffFrom, mark + before, mark + after);
    if (!diff) uninterrupted(() => replaceFile(target, decoded.encode(after)));
    // To write through the link would change a file that git may not have, such as pnpm's copy in node_modules.
    if (hasOtherNames) report.warnings.push({ file, text: "It is a hard link. Its other names keep the old text." });
    report.changed.push({ file, sites, diff });
    report.sites += sites;
    return undefined;
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    return { reason: "access", detail: error.message };
  }
}

function placesOf({ path, after }: Change, numbers: number[]): Place[] {
  const lines = numbers.length > 0 ? bareLinesOf(after) : [];
  return numbers.map(number => {
    const line = lines[number];
    return { file: shownPath(path), line: number + 1, column: line.search(/\S|$/) + 1, text: line.trim() };
  });
}
