import { type Host, runRounds } from "../../check/rounds";
import { compilerOf } from "../../compiler";
import type { TextEdit } from "../../text/edits";
import { isSelector, type Proposal } from "../plan/proposal";
import { Trial } from "../proof/trial";
import type { SiteOutcome } from "../reasons";
import { type Settings, type Survey, survey } from "./survey";

/** The edits are one unit: apply them all, or none. Both lists are in source order. */
export interface Conversion {
  fileName: string;
  sites: SiteOutcome[];
  edits: TextEdit[];
  /** What makes the file's selectors check less than they seem to. */
  warnings: string[];
}

export interface Progress {
  stage: "find" | "check";
  done: number;
  total: number;
}

export interface Request extends Host, Settings {
  /** As the program names them. */
  files: readonly string[];
  onProgress?(progress: Progress): void;
}

/** Finds the string paths in the files, and gives the edits for those that prove themselves as selectors. */
export async function convert(request: Request): Promise<Conversion[]> {
  const surveys = surveyAll(request);
  const trials = surveys.map(({ target, proposals }) => new Trial(target, proposals));
  await runRounds(request, trials, (done, total) => request.onProgress?.({ stage: "check", done, total }));
  return surveys.map(({ sites, proposals, warnings }, i) => {
    const { fileName, edits } = trials[i];
    return { fileName, sites, edits, warnings: [...warnings, ...savedTypeWarnings(proposals)] };
  });
}

/** The program lives only as long as this call. */
function surveyAll(request: Request): Survey[] {
  const { ts, files, onProgress } = request;
  const compiler = compilerOf(ts, request.withTexts(new Map()));
  const surveys = files.flatMap((fileName, done) => {
    onProgress?.({ stage: "find", done, total: files.length });
    return survey(compiler, fileName, request) ?? [];
  });
  onProgress?.({ stage: "find", done: files.length, total: files.length });
  return surveys;
}

/** A Rename that starts from the form's own keys misses these selectors. Where two forms share one, `check` cannot tell either. */
function savedTypeWarnings(proposals: Proposal[]): string[] {
  const written = proposals.filter(isSelector).filter(({ sites }) => !sites[0].reason);
  const loose = written.filter(({ isShared, name }) => isShared || (name?.isSavedType && !name.edit));
  return [...new Set(loose.map(({ name, bound }) => name?.text ?? bound))].map(
    model =>
      `Selectors on ${model} name the type that a form is saved as. Rename a field there. A Rename in the form's own type or first values misses them: check reports that for a field's name, unless two forms share the field. Otherwise they are unguarded.`,
  );
}
