// Runs the project's Prettier, and keeps only what it does to the lines that were edited.
import { dirname, join } from "node:path";
import type { Format } from "@pathof/converter";
import { diffArrays } from "diff";
import { lineEndOf, linesOf } from "./files/encoding";
import { folderWith } from "./files/paths";
import { installed } from "./projects/packages";
import type { Report } from "./report/report";

/** What versions 2 and 3 have in common. */
interface Prettier {
  resolveConfigFile(path: string): Promise<string | null>;
  resolveConfig(path: string, options: { editorconfig: boolean }): Promise<object | null>;
  getFileInfo(path: string, options: { ignorePath?: string }): Promise<{ ignored: boolean }>;
  format(text: string, options: object): Promise<string> | string;
}

type FormatText = (text: string) => Promise<string>;

/** Lines `start` to `end` of one text are `lines` in another. */
interface Hunk {
  start: number;
  end: number;
  lines: string[];
}

/** These speak of the next line, so breaking that line up would move what they are about out of their reach. */
const DIRECTIVE = /@ts-(?:expect-error|ignore)|-disable-next-line/;

export function projectFormat(report: Report): Format {
  return files =>
    Promise.all(files.map(({ fileName, before, after }) => formatEdited(fileName, before, after, report)));
}

export async function formatEdited(path: string, before: string, after: string, report: Report): Promise<string> {
  try {
    const format = await formatterOf(path);
    return format ? await formatChanges(before, after, format) : after;
  } catch (error) {
    report.note(`Prettier failed, so some edits are not formatted: ${(error as Error).message.split("\n")[0]}`);
    return after;
  }
}

async function formatterOf(path: string): Promise<FormatText | undefined> {
  const prettier = installed("prettier", dirname(path))?.load() as Prettier | undefined;
  if (!prettier || !(await prettier.resolveConfigFile(path))) return undefined;
  const ignoring = folderWith([".prettierignore"], dirname(path));
  const { ignored } = await prettier.getFileInfo(path, { ignorePath: ignoring && join(ignoring, ".prettierignore") });
  if (ignored) return undefined;
  const config = await prettier.resolveConfig(path, { editorconfig: true });
  return async text => prettier.format(text, { ...config, filepath: path, endOfLine: "lf" });
}

async function formatChanges(before: string, after: string, format: FormatText): Promise<string> {
  const lines = linesOf(after);
  const formatted = await format(after);
  const all = hunksBetween(after, formatted);
  if (all.length === 0) return after;

  const edited = linesIn(hunksBetween(after, before));
  const isEdited = (line: number): boolean => edited.has(line);
  let kept = all.filter(({ start, end }) => !lines.slice(Math.max(0, start - 1), end).some(l => DIRECTIVE.test(l)));
  if (!kept.every(hunk => hunk.end > hunk.start && numbersOf(hunk).every(isEdited))) {
    const untidy = hunksBetween(before, await format(before));
    const old = linesOf(before);
    const untidyLines = new Set([...linesIn(untidy)].map(line => old[line]));
    const followsFromEdit = (hunk: Hunk): boolean =>
      (hunk.end > hunk.start ? numbersOf(hunk) : [hunk.start - 1, hunk.start]).some(isEdited) &&
      numbersOf(hunk).every(line => isEdited(line) || !untidyLines.has(lines[line]));
    if (untidy.length > 0) kept = kept.filter(followsFromEdit);
  }

  const lineEnd = lineEndOf(before);
  for (const hunk of kept.toReversed()) {
    lines.splice(hunk.start, hunk.end - hunk.start, ...hunk.lines.map(line => line + lineEnd));
  }
  const result = lines.join("");
  if (kept.length === all.length) return result;
  // One hunk may open a parenthesis that another closes. If both texts format alike, they are the same program.
  return (await format(result).catch(() => "")) === formatted ? result : after;
}

/** Line ends do not count. */
function hunksBetween(from: string, to: string): Hunk[] {
  const [old, now] = [from, to].map(text => linesOf(text).map(line => line.replace(/[\r\n]+$/, "")));
  const hunks: Hunk[] = [];
  let line = 0;
  for (const { added, removed, count, value } of diffArrays(old, now)) {
    if (added || removed) {
      if (hunks.at(-1)?.end !== line) hunks.push({ start: line, end: line, lines: [] });
      const hunk = hunks[hunks.length - 1];
      if (added) hunk.lines = value;
      else hunk.end += count;
    }
    if (!added) line += count;
  }
  return hunks;
}

function numbersOf({ start, end }: Hunk): number[] {
  return Array.from({ length: end - start }, (_, i) => start + i);
}

function linesIn(hunks: Hunk[]): Set<number> {
  return new Set(hunks.flatMap(numbersOf));
}
