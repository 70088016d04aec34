// Format, check, blame, retry: how both directions prove their edits, with all files sharing each round's program.
import type TS from "typescript";
import type { TypeScript } from "../compiler";
import type { Format } from "../format/format";
import type { EditedText, TextEdit } from "../text/edits";
import { FormattedText } from "../text/formatted";
import { compareProblems, problemsIn, type TypeProblem } from "./errors";

/** What does the I/O. */
export interface Host {
  ts: TypeScript;
  /**
   * The program, with these files' texts replaced. No program is used once the next is asked for, so only one checker
   * need be in memory.
   */
  withTexts(texts: ReadonlyMap<string, string>): TS.Program;
  format?: Format;
}

/** One file's search for edits that add no type error. It must hold no program, checker or type. */
export interface Attempt<Edit extends TextEdit = TextEdit> {
  readonly fileName: string;
  /** The best text so far. Once the search is over, the other files are checked against it. */
  readonly accepted: FormattedText<Edit> | undefined;
  /** Set if it is also to be told of the original's errors that a draft no longer has. */
  readonly mindsHiddenErrors?: boolean;
  /** The edits to try, or undefined when the search is over. */
  next(): EditedText<Edit> | undefined;
  /** Sees them once they are formatted. False means that it has judged them itself, with no type check. */
  needsCheck?(draft: FormattedText<Edit>): boolean;
  /** The offsets of the added errors are in the draft's text, and those of the hidden ones in the original. */
  judge(draft: FormattedText<Edit>, added: TypeProblem[], hidden: TypeProblem[]): void;
}

type Drafts<Edit extends TextEdit> = Map<Attempt<Edit>, FormattedText<Edit>>;

/** Goes on until every attempt is over. */
export async function runRounds<Edit extends TextEdit>(
  host: Host,
  attempts: readonly Attempt<Edit>[],
  onProgress?: (done: number, total: number) => void,
): Promise<void> {
  const baselines = new Map<string, TypeProblem[]>();
  for (let open = attempts; open.length > 0;) {
    // oxlint-disable-next-line no-await-in-loop -- a round starts from the verdicts of the one before
    const drafts = await draftsToCheck(host, open);
    open = [...drafts.keys()];
    const texts = new Map<string, string>();
    for (const attempt of attempts) {
      const draft = drafts.get(attempt) ?? attempt.accepted;
      if (draft) texts.set(attempt.fileName, draft.text);
    }
    let done = attempts.length - open.length;
    const names = open.map(({ fileName }) => fileName);
    // Asked first, while the host may still have the original's program and its checker's work.
    const minding = open.filter(it => it.mindsHiddenErrors && !baselines.has(it.fileName)).map(it => it.fileName);
    for (const [name, problems] of problemsWith(host, new Map(), minding)) baselines.set(name, problems);
    const found = problemsWith(host, texts, names, () => onProgress?.(done++, attempts.length));
    // Most drafts have no error at all, and then what the original has does not matter.
    const unknown = names.filter(name => found.get(name)!.length > 0 && !baselines.has(name));
    for (const [name, problems] of problemsWith(host, new Map(), unknown)) baselines.set(name, problems);

    for (const [attempt, draft] of drafts) {
      const [before = [], after = []] = [baselines, found].map(problems => problems.get(attempt.fileName));
      const { added, hidden } = compareProblems(before, after, offset => draft.origin(offset).offset);
      attempt.judge(draft, added, hidden);
    }
  }
  onProgress?.(attempts.length, attempts.length);
}

/** The errors that the accepted texts bring to other files. A file with none is left out. */
export function newProblemsElsewhere(
  host: Host,
  attempts: readonly Pick<Attempt, "fileName" | "accepted">[],
  fileNames: readonly string[],
): Map<string, TypeProblem[]> {
  const texts = new Map(attempts.flatMap(({ fileName, accepted }) => (accepted ? [[fileName, accepted.text]] : [])));
  const found = problemsWith(host, texts, fileNames);
  const before = problemsWith(
    host,
    new Map(),
    fileNames.filter(name => found.get(name)!.length > 0),
  );
  const added = [...before].map(
    ([name, old]) => [name, compareProblems(old, found.get(name)!, offset => offset).added] as const,
  );
  return new Map(added.filter(([, problems]) => problems.length > 0));
}

/** Takes each attempt to its next draft that needs a type check, or to its end. */
async function draftsToCheck<Edit extends TextEdit>(
  host: Host,
  attempts: readonly Attempt<Edit>[],
): Promise<Drafts<Edit>> {
  const open = attempts.flatMap(attempt => {
    const edited = attempt.next();
    return edited ? [{ attempt, edited }] : [];
  });
  if (open.length === 0) return new Map();
  const formatted = await host.format?.(
    open.map(({ attempt: { fileName }, edited }) => ({ fileName, before: edited.original, after: edited.text })),
  );
  const drafts: Drafts<Edit> = new Map();
  const judged: Attempt<Edit>[] = [];
  for (const [i, { attempt, edited }] of open.entries()) {
    const draft = new FormattedText(edited, formatted?.[i].text, formatted?.[i].heldByDirectives);
    if (attempt.needsCheck?.(draft) ?? true) drafts.set(attempt, draft);
    else judged.push(attempt);
  }
  return new Map([...drafts, ...(await draftsToCheck(host, judged))]);
}

/** The program lives only as long as this call. */
function problemsWith(
  host: Host,
  texts: ReadonlyMap<string, string>,
  fileNames: readonly string[],
  onFile?: () => void,
): Map<string, TypeProblem[]> {
  if (fileNames.length === 0) return new Map();
  const program = host.withTexts(texts);
  const problems = new Map<string, TypeProblem[]>();
  for (const fileName of fileNames) {
    onFile?.();
    problems.set(fileName, problemsIn(host.ts, program, fileName));
  }
  return problems;
}
