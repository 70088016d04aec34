import { readFileSync } from "node:fs";
import { Expansion, MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import type { Change } from "../changes";
import { decode, mentions } from "../files/encoding";
import { isInstalled, shownPath } from "../files/paths";
import { Programs } from "../projects/programs";
import { inferredProject, type Project } from "../projects/project";
import { claims, type Workspace } from "../projects/workspace";
import { parses } from "../readable";
import type { Progress } from "../report/progress";
import type { Report } from "../report/report";
import { Ejection, typeError } from "./ejection";
import { newErrors } from "./errors";
import { isUnreadablePage } from "./pages";
import { expansionOf, problemsOf, scriptOf } from "./script";

export function ejectFiles({ files, projects }: Workspace, report: Report, progress: Progress): Change[] {
  const texts = textsWithMacro(files, report);
  const pending = new Set(texts.keys());
  const changes: Change[] = [];
  const run = (project: Project, candidates: string[], virtual = new Map<string, string>()): void => {
    progress.show(`Reading the project in ${shownPath(project.folder)}`);
    const programs = new Programs(project);
    const program = programs.withTexts(virtual);
    const ejections = candidates.flatMap((path, done) => {
      progress.show("Replacing calls", done, candidates.length);
      const text = texts.get(path) as string;
      const file = program.getSourceFile(scriptOf(path, text).name);
      if (!file) return [];
      pending.delete(path);
      return begin(project, program, file, path, text, report) ?? [];
    });
    if (ejections.length === 0) return;
    const after = settle(programs, ejections, progress);
    changes.push(...ejections.map(ejection => ejection.change()));
    const mayAffectOthers = virtual.size === 0 && ejections.some(({ showsTypes }) => showsTypes);
    if (mayAffectOthers) checkOthers(project, program, after, texts, report, progress);
  };

  for (const [project, candidates] of claims(projects, pending)) run(project, candidates);
  if (pending.size > 0) {
    const scripts = [...pending].map(path => scriptOf(path, texts.get(path) as string));
    const project = inferredProject(scripts.map(({ name }) => name));
    run(project, [...pending], new Map(scripts.map(({ name, code }) => [name, code])));
  }
  if (projects.length === 0 && texts.size > 0) {
    report.note("There is no tsconfig.json here or above, so TypeScript's defaults applied. Name one with --project.");
  }
  return changes.filter(change => {
    if (change.after === change.before) report.left.push(...change.left);
    return change.after !== change.before;
  });
}

function textsWithMacro(files: Set<string>, report: Report): Map<string, string> {
  const texts = new Map<string, string>();
  for (const path of files) {
    try {
      const bytes = readFileSync(path);
      if (!mentions(bytes, MACRO_MODULE)) continue;
      const decoded = decode(bytes);
      if (!decoded) report.skip(path, "encoding");
      else if (isUnreadablePage(path, decoded.text)) report.skip(path, "page");
      else texts.set(path, decoded.text);
    } catch (error) {
      report.skip(path, "access", (error as Error).message);
    }
  }
  return texts;
}

function begin(
  { ts }: Project,
  program: TS.Program,
  file: TS.SourceFile,
  path: string,
  text: string,
  report: Report,
): Ejection | undefined {
  const script = scriptOf(path, text);
  if (file.text !== script.code) return void report.skip(path, "changed-meanwhile");
  if (!parses(ts, program, file, path, report)) return undefined;
  const expansion = expansionOf(script);
  if (!(expansion instanceof Expansion)) return void report.skip(path, "syntax", expansion.error);

  const problems = problemsOf(script, expansion).map(
    ({ offset, message }) => `line ${text.slice(0, offset).split(/\r\n?|\n/).length}: ${message}`,
  );
  if (problems.length > 0) return void report.skip(path, "macro-error", problems.join("\n"));
  return new Ejection(ts, program, path, text, script, expansion);
}

/** Checks the files until each type-checks or has nothing more to try. Gives the program that has the outcome. */
function settle(programs: Programs, ejections: Ejection[], progress: Progress): () => TS.Program {
  const current = (): TS.Program => programs.withTexts(new Map(ejections.map(each => [each.name, each.code()])));
  for (let unsettled = ejections; unsettled.length > 0;) {
    const program = current();
    unsettled = unsettled.filter((ejection, done, all) => {
      progress.show("Checking the result", done, all.length);
      return ejection.judge(program);
    });
  }
  return current;
}

function checkOthers(
  { ts }: Project,
  before: TS.Program,
  outcome: () => TS.Program,
  withMacro: Map<string, string>,
  report: Report,
  progress: Progress,
): void {
  const after = outcome();
  const others = after.getRootFileNames().filter(name => !withMacro.has(name) && !isInstalled(name));
  for (const [done, name] of others.entries()) {
    progress.show("Checking the other files", done, others.length);
    if (after.getSourceFile(name)) report.left.push(...newErrors(before, after, name, []).map(e => typeError(ts, e)));
  }
}
