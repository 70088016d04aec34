import type TS from "typescript";
import type { Compiler, TypeScript } from "../compiler";
import type { Conversion, Site } from "./conversion";
import { problemsIn } from "../check/errors";
import { Trial } from "./proof/trial";
import type { Proposal } from "./proposal";
import { Proposer } from "./propose";
import { findSites } from "./sites/index";
import { convertNameof } from "./ts-nameof/index";
import { Layout } from "../text/layout";

export interface Progress {
  stage: "find" | "check";
  done: number;
  total: number;
}

export interface Request {
  ts: TypeScript;
  /** As the program names them. */
  files: readonly string[];
  /**
   * The program, with these files' texts replaced. It is asked for with none first, and then once for each round of
   * checks. No program is used once the next is asked for, so only one checker need be in memory.
   */
  withTexts(texts: ReadonlyMap<string, string>): TS.Program;
  /** Whether to pass over the site that starts at the offset. It gets no edit, and is not listed. */
  leaves?(fileName: string, start: number): boolean;
  onProgress?(progress: Progress): void;
}

interface Survey {
  fileName: string;
  sites: Site[];
  trial?: Trial;
}

/** Finds the string paths in the files, and gives the edits for those that prove themselves as selectors. */
export function convert(request: Request): Conversion[] {
  const surveys = survey(request);
  const total = surveys.filter(({ trial }) => trial).length;
  for (let open = surveys; open.length > 0;) open = checkRound(request, open, total);
  return surveys.map(({ fileName, sites, trial }) => ({ fileName, sites, edits: trial?.edits ?? [] }));
}

function survey({ ts, files, withTexts, leaves, onProgress }: Request): Survey[] {
  const program = withTexts(new Map());
  const compiler = { ts, checker: program.getTypeChecker(), options: program.getCompilerOptions() };
  const surveys: Survey[] = [];
  for (const [done, fileName] of files.entries()) {
    onProgress?.({ stage: "find", done, total: files.length });
    const file = program.getSourceFile(fileName);
    if (!file || !isOwnAndChecked(ts, program, file)) continue;
    const { sites, proposals } = proposalsFor(compiler, file, start => leaves?.(fileName, start) ?? false);
    if (sites.length === 0) continue;
    const trial =
      proposals.length > 0 ? new Trial(new Layout(ts, file), proposals, problemsIn(ts, program, fileName)) : undefined;
    surveys.push({ fileName, sites: sites.toSorted((a, b) => a.start - b.start), trial });
  }
  onProgress?.({ stage: "find", done: files.length, total: files.length });
  return surveys;
}

function proposalsFor(
  compiler: Compiler,
  file: TS.SourceFile,
  leaves: (start: number) => boolean,
): { sites: Site[]; proposals: Proposal[] } {
  const found = findSites(compiler, file).filter(({ node }) => !leaves(node.getStart()));
  const { sites = [], selectors = [] } = found.length > 0 ? new Proposer(compiler, file).propose(found) : {};
  const calls = convertNameof(compiler, file, leaves);
  return {
    sites: [...sites, ...(calls?.sites ?? [])],
    proposals: calls?.edits.length ? [...selectors, calls] : selectors,
  };
}

/** Checks the next text of every open trial in one program, and gives those that were still open. */
function checkRound({ ts, withTexts, onProgress }: Request, surveys: Survey[], total: number): Survey[] {
  const texts = new Map<string, string>();
  for (const { fileName, trial } of surveys) {
    const text = trial?.nextText();
    if (text !== undefined) texts.set(fileName, text);
  }
  const open = surveys.filter(({ fileName }) => texts.has(fileName));
  const program = open.length > 0 ? withTexts(texts) : undefined;
  let done = total - open.length;
  for (const { fileName, trial } of open) {
    trial!.judge(problemsIn(ts, program!, fileName));
    if (trial!.isOver) onProgress?.({ stage: "check", done: ++done, total });
  }
  return open;
}

/** In a file that is not checked, no edit could prove itself. */
function isOwnAndChecked(ts: TypeScript, program: TS.Program, file: TS.SourceFile): boolean {
  const { JsonFile, JavaScriptFile } = ts.NodeFlags;
  if (file.isDeclarationFile || file.flags & JsonFile || file.fileName.includes("/node_modules/")) return false;
  if (!(file.flags & JavaScriptFile)) return true;
  const optsIn = /^\s*\/\/\s*@ts-check\b/m.test(file.text.slice(0, file.getStart()));
  return (optsIn || program.getCompilerOptions().checkJs === true) && ts.isExternalModule(file);
}
