// Gives each file the program that the build gave it, as a person would have written that.
import type TS from "typescript";
import { type Host, newProblemsElsewhere, runRounds } from "../check/rounds";
import { type Compiler, compilerOf } from "../compiler";
import { Ejection, type Leftover, typeError } from "./ejection";
import { isInferredFrom } from "./plan/assertions";
import { areDemanded } from "./plan/blank-line";
import { planFile } from "./plan/file";
import { compile, parse, type Script, scriptOf } from "./read/script";
import { MacroSource } from "./read/macro-source";

export type { Leftover };
export { scriptOf };

export interface EjectRequest extends Host {
  /** The files that name the macro, by their paths. The program names a component as `scriptOf` does, and may lack a file. */
  texts: ReadonlyMap<string, string>;
  onProgress?(stage: "read" | "check", done: number, total: number): void;
}

export interface Ejected {
  fileName: string;
  text: string;
  calls: number;
  leftovers: Leftover[];
}

export interface Skipped {
  fileName: string;
  reason: "syntax" | "macro-error" | "changed-meanwhile";
  detail?: string;
}

/** One outcome for each file that the program has, and one for each other file that gains a type error. */
export async function eject(request: EjectRequest): Promise<(Ejected | Skipped)[]> {
  const host = hostOfScripts(request);
  const { outcomes, others } = readFiles(request, host);
  const ejections = outcomes.filter(each => each instanceof Ejection);
  await keepAuthorsBlankLines(host, ejections);
  await runRounds(host, ejections, (done, total) => request.onProgress?.("check", done, total));

  const elsewhere = [...newProblemsElsewhere(host, ejections, [...others.keys()])].map(([fileName, problems]) => ({
    fileName,
    text: others.get(fileName)!,
    calls: 0,
    leftovers: problems.map(typeError),
  }));
  return [...outcomes.map(each => (each instanceof Ejection ? outcomeOf(each) : each)), ...elsewhere];
}

/** A blank line before a binding stays, unless the formatter is what put it there. */
async function keepAuthorsBlankLines({ format }: Host, ejections: Ejection[]): Promise<void> {
  const files = ejections.flatMap(({ source, plan }) =>
    plan.blankLine ? { source, plan, blankLine: plan.blankLine } : [],
  );
  const demanded = format && files.length > 0 ? await areDemanded(format, files) : [];
  for (const [i, { plan }] of files.entries()) if (!demanded[i]) plan.blankLine = undefined;
}

/** TypeScript gets a component's script, and the formatter the whole file. */
function hostOfScripts({ ts, texts, format, withTexts }: EjectRequest): Host {
  const scripts = [...texts].map(([path, text]) => ({ path, ...scriptOf(path, text)! }));
  const components = new Map(scripts.filter(({ component }) => component).map(each => [each.name, each]));
  return {
    ts,
    format:
      format &&
      (files =>
        format(files.map(file => ({ ...file, fileName: components.get(file.fileName)?.path ?? file.fileName })))),
    withTexts(drafts) {
      const codes = new Map(drafts);
      for (const [name, { path, code }] of components) {
        const draft = drafts.get(name);
        codes.set(name, draft === undefined ? code : scriptOf(path, draft, texts.get(path))!.code);
      }
      return withTexts(codes);
    },
  };
}

/** `others` has the files that ejecting may give a type error, through an inferred type. The checker lives only as long as this call. */
function readFiles(
  { ts, texts, onProgress }: EjectRequest,
  host: Host,
): { outcomes: (Ejection | Skipped)[]; others: Map<string, string> } {
  const program = host.withTexts(new Map());
  const outcomes: (Ejection | Skipped)[] = [];
  const others = new Set(program.getRootFileNames().filter(name => !name.includes("/node_modules/")));
  let showsTypes = false;
  for (const [path, text] of texts) {
    const script = scriptOf(path, text)!;
    const file = program.getSourceFile(script.name);
    if (!file) continue;
    onProgress?.("read", outcomes.length, texts.size);
    const compiler = compilerOf(ts, program);
    const outcome = readFile(compiler, program.getSyntacticDiagnostics(file), file, script, path, text);
    outcomes.push(outcome);
    others.delete(script.name);
    showsTypes ||= outcome instanceof Ejection && outcome.plan.calls.some(({ node }) => isInferredFrom(compiler, node));
  }
  const files = showsTypes ? [...others].flatMap(name => program.getSourceFile(name) ?? []) : [];
  return { outcomes, others: new Map(files.map(({ fileName, text }) => [fileName, text])) };
}

function readFile(
  compiler: Compiler,
  [error]: readonly TS.DiagnosticWithLocation[],
  file: TS.SourceFile,
  script: Script,
  fileName: string,
  text: string,
): Ejection | Skipped {
  if (file.text !== script.code) return { fileName, reason: "changed-meanwhile" };
  const at = (offset: number, message: string): string =>
    `line ${text.slice(0, offset).split(/\r\n?|\n/).length}: ${message}`;
  const parsed = parse(script);
  const [fatal] = parsed.program.body.length === 0 ? parsed.errors : [];
  if (error || fatal) {
    const detail = error && at(error.start, compiler.ts.flattenDiagnosticMessageText(error.messageText, " "));
    return { fileName, reason: "syntax", detail: detail ?? at(fatal.labels[0]?.start ?? 0, fatal.message) };
  }
  const { expansion, mistakes } = compile(script, parsed);
  if (mistakes.length > 0) {
    return { fileName, reason: "macro-error", detail: mistakes.map(it => at(it.offset, it.message)).join("\n") };
  }
  const source = new MacroSource(compiler, file, text, script.markup, parsed.comments);
  return new Ejection(fileName, source, planFile(compiler, source, expansion), parsed.errors.length);
}

function outcomeOf(ejection: Ejection): Ejected | Skipped {
  const { path: fileName, accepted, plan } = ejection;
  if (!accepted) return { fileName, reason: "syntax", detail: "only in the text that eject would write" };
  return { fileName, text: accepted.text, calls: plan.calls.length, leftovers: ejection.leftovers(accepted) };
}
