// The last step of both commands: formats each changed file, then writes it or gives its diff.
import { readFileSync } from "node:fs";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Invocation } from "./command-line";
import { BYTE_ORDER_MARK, decode } from "./files/encoding";
import { gitStates } from "./files/git";
import { isInstalled, realPath, shownPath } from "./files/paths";
import { replaceFile } from "./files/replace";
import { formatEdited } from "./prettier";
import type { StatusLine } from "./report/status-line";
import type { Left, Report, SKIPPED } from "./report/report";
import { counted } from "./report/text";
import { relocate } from "./report/relocate";

export interface Change {
  path: string;
  before: string;
  after: string;
  sites: number;
  /** What stays to be done in the file, and which of the two texts its places are in. */
  left: Left[];
  leftIn: "before" | "after";
}

export async function applyChanges(
  changes: Change[],
  { dryRun, force }: Invocation,
  report: Report,
  status: StatusLine,
): Promise<void> {
  const states = gitStates(force ? [] : changes.map(({ path }) => path));
  for (const [done, change] of changes.entries()) {
    status.show(dryRun ? "Comparing" : "Writing", done, changes.length);
    const state = states.get(change.path) ?? "committed";
    let onDisk = change.before;
    try {
      const outcome = state === "committed" || dryRun ? await applyChange(change, dryRun, report) : { skip: state };
      if ("skip" in outcome) report.skip(change.path, outcome.skip);
      else onDisk = outcome.text;
    } catch (error) {
      if (!(error instanceof Error && "syscall" in error)) throw error;
      report.skip(change.path, "access", error.message);
    }
    report.left.push(...relocate(change.left, change[change.leftIn], onDisk));
  }

  const unsafe = [...states.values()].filter(state => state !== "committed").length;
  if (dryRun && unsafe > 0)
    report.note(`Without --force, a run would skip ${counted(unsafe, "file")} not yet committed.`);
}

/** Gives the text that the file has afterwards. */
async function applyChange(
  { path, before, after, sites }: Change,
  dryRun: boolean,
  report: Report,
): Promise<{ text: string } | { skip: keyof typeof SKIPPED }> {
  const formatted = await formatEdited(path, before, after, report);
  const target = realPath(path);
  if (isInstalled(target)) return { skip: "access" };
  const decoded = decode(readFileSync(target));
  if (!decoded) return { skip: "encoding" };
  if (decoded.text !== before) return { skip: "changed-meanwhile" };

  const file = shownPath(path);
  const mark = decoded.hasMark ? BYTE_ORDER_MARK : "";
  if (!dryRun) replaceFile(target, decoded.encode(formatted));
  report.changed.push({ file, sites, diff: dryRun ? diffOf(file, mark + before, mark + formatted) : undefined });
  report.sites += sites;
  return { text: dryRun ? before : formatted };
}

function diffOf(file: string, before: string, after: string): string {
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(`a/${file}`, `b/${file}`, before, after, undefined, undefined, options);
}
