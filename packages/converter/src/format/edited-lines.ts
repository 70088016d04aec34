// Runs a formatter on whole files, and keeps only those of its changes that the edits made necessary.
import { type Directive, lostDirectives } from "./directives";
import type { EditedFile, Formatted } from "./format";
import { applyHunks, type Hunk, hunksBetween, keepsGist, lineAfter, numbersOf, piecesOf } from "./hunks";
import { bareLinesOf, gistOf } from "../text/lines";

export interface FileText {
  fileName: string;
  text: string;
}

/** Formats whole texts, each with the settings for its file. One that it cannot format comes back as it is. */
export type Formatter = (inputs: FileText[]) => Promise<string[]>;

/** Yields each text that it wants formatted. */
type Asking<Result> = Generator<string, Result, string>;

/** The files take their steps together, so the formatter runs a few times however many they are. */
export async function formatEditedLines(files: EditedFile[], formatter: Formatter): Promise<Formatted[]> {
  const runs = files.map(file => {
    const steps = formatFile(file);
    return { file, steps, step: steps.next() };
  });
  for (let open = runs; open.length > 0; open = open.filter(({ step }) => !step.done)) {
    const texts = await formatter(
      open.map(({ file, step }) => ({ fileName: file.fileName, text: step.value as string })),
    );
    for (const [i, run] of open.entries()) run.step = run.steps.next(texts[i]);
  }
  return runs.map(({ step }) => step.value as Formatted);
}

function* formatFile({ before, after }: EditedFile): Asking<Formatted> {
  const once = yield after;
  if (hunksBetween(after, once).length === 0) return { text: after, unformatted: [] };
  // An object that one pass breaks up can make the next lay out its call in another way.
  const twice = yield once;
  const all = hunksBetween(after, twice);

  const edits = hunksBetween(after, before);
  const edited = new Set(edits.flatMap(numbersOf));
  const isWithinEdits = all.every(hunk => hunk.end > hunk.start && numbersOf(hunk).every(line => edited.has(line)));
  const tidy = isWithinEdits ? before : yield before;
  const untidy = hunksBetween(before, tidy);
  const lines = bareLinesOf(after);
  const owed = untidy.length === 0 ? all : causedBy(edits, untidy, lines, all);
  const lost = lostDirectives(after, applyHunks(after, owed));
  const safe = lost.length === 0 ? owed : sparing(lost, lines, owed);
  const failsAnew = lost.length > 0 && hunksBetween(before, yield before).length === 0;

  const outcome = (kept: Hunk[]): Formatted => {
    const taken = new Set(kept.flatMap(numbersOf));
    const isLeft = (line: number): boolean => edited.has(line) && !taken.has(line);
    const left = all.flatMap(hunk => piecesOf(lines, hunk)).flatMap(piece => numbersOf(piece).find(isLeft) ?? []);
    return {
      text: applyHunks(after, kept),
      unformatted: left.map(line => lineAfter(kept, line)),
      heldByDirectives: failsAnew ? lost.map(({ last }) => lineAfter(kept, last)) : undefined,
    };
  };
  if (safe === all) return outcome(all);

  // A hunk may take an import away that another puts back, or open a parenthesis that another closes. If two texts
  // format alike, they are the same program.
  const layoutOnly = safe.flatMap(hunk => piecesOf(lines, hunk)).filter(piece => keepsGist(lines, piece));
  // If the formatter would move code in the original too, no move can be put down to the edits, so none is kept.
  for (const kept of gistOf(tidy) === gistOf(before) ? [safe, layoutOnly] : [layoutOnly]) {
    const text = applyHunks(after, kept);
    if (kept.length === 0 || lostDirectives(after, text).length > 0) continue;
    const again = yield text;
    if ([once, twice].some(whole => hunksBetween(again, whole).length === 0)) return outcome(kept);
  }
  return outcome([]);
}

/**
 * Drops the hunks that the formatter also wanted before the edits. `edits` turn the edited text back into the original,
 * and `untidy` turn the original into its formatted self.
 */
function causedBy(edits: Hunk[], untidy: Hunk[], lines: string[], hunks: Hunk[]): Hunk[] {
  const edited = new Set(edits.flatMap(numbersOf));
  const untidyLines = new Set(untidy.flatMap(numbersOf));
  const missingLines = new Set(untidy.flatMap(hunk => hunk.lines));
  const isCaused = (hunk: Hunk): boolean =>
    hunk.end > hunk.start
      ? numbersOf(hunk).every(line => edited.has(line) || !untidyLines.has(lineAfter(edits, line)))
      : edits.some(({ start, end }) => start <= hunk.start && hunk.start <= end) ||
        !hunk.lines.every(line => missingLines.has(line));
  // Among lines that are all indented wrongly, one that is right would stand out.
  const keepsIndent = (piece: Hunk): boolean => indentOf(lines[piece.start]) === indentOf(piece.lines[0]);

  return hunks.flatMap(hunk =>
    isCaused(hunk) ? [hunk] : piecesOf(lines, hunk).filter(piece => isCaused(piece) && keepsIndent(piece)),
  );
}

function indentOf(line = ""): string {
  return line.slice(0, line.length - line.trimStart().length);
}

function sparing(directives: Directive[], lines: string[], hunks: Hunk[]): Hunk[] {
  return hunks
    .flatMap(hunk => piecesOf(lines, hunk))
    .filter(({ start, end }) => !directives.some(({ first, last }) => start <= last && end > first));
}
