import { readFileSync } from "node:fs";
import type { Format } from "@pathof/converter";
import { eject, type Ejected, scriptOf } from "@pathof/converter/eject";
import { MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import type { Change } from "./changes";
import { decode, mentions } from "./files/encoding";
import { shownPath } from "./files/paths";
import { Programs } from "./projects/programs";
import { inferredProject, type Project } from "./projects/project";
import { filesByProject, type Workspace } from "./projects/workspace";
import { type Left, leftAt, type Report } from "./report/report";
import type { StatusLine } from "./report/status-line";

const STAGES = { read: "Replacing calls", check: "Checking the result" };

export async function ejectFiles(
  { files, projects }: Workspace,
  report: Report,
  status: StatusLine,
  format: Format,
): Promise<Change[]> {
  const texts = textsWithMacro(files, report);
  const pending = new Set(texts.keys());
  const changes: Change[] = [];
  const run = async (project: Project, paths: string[]): Promise<void> => {
    status.show(`Reading the project in ${shownPath(project.folder)}`);
    const programs = new Programs(project);
    const outcomes = await eject({
      ts: project.ts,
      texts: new Map(paths.map(path => [path, texts.get(path)!])),
      withTexts: replaced => programs.withTexts(replaced),
      format,
      onProgress: (stage, done, total) => status.show(STAGES[stage], done, total),
    });
    for (const outcome of outcomes) {
      const { fileName: path } = outcome;
      if (paths.includes(path)) pending.delete(path);
      if ("reason" in outcome) {
        report.skip(path, outcome.reason, outcome.detail);
        continue;
      }
      const { text: after, calls: sites } = outcome;
      const [before = after, left] = [texts.get(path), leftIn(project, outcome)];
      if (after === before) report.left.push(...left);
      else changes.push({ path, before, after, sites, left, leftIn: "after" });
    }
  };

  // oxlint-disable-next-line no-await-in-loop -- one project at a time, as each takes most of the memory
  for (const [project, candidates] of filesByProject(projects, pending)) await run(project, candidates);
  const rest = [...pending];
  if (rest.length > 0) await run(inferredProject(rest.map(path => scriptOf(path, texts.get(path)!)!.name)), rest);
  if (projects.length === 0 && texts.size > 0) {
    report.note("There is no tsconfig.json here or above, so TypeScript's defaults applied. Name one with --project.");
  }
  return changes;
}

function textsWithMacro(files: Set<string>, report: Report): Map<string, string> {
  const texts = new Map<string, string>();
  for (const path of files) {
    try {
      const bytes = readFileSync(path);
      if (!mentions(bytes, MACRO_MODULE)) continue;
      const decoded = decode(bytes);
      if (!decoded) report.skip(path, "encoding");
      else if (!scriptOf(path, decoded.text)) report.skip(path, "page");
      else texts.set(path, decoded.text);
    } catch (error) {
      report.skip(path, "access", (error as Error).message);
    }
  }
  return texts;
}

function leftIn({ ts }: Project, { fileName, text, leftovers }: Ejected): Left[] {
  let file: TS.SourceFile | undefined;
  return leftovers.map(({ start, end, reason, detail }) => {
    file ??= ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest);
    return leftAt(file, start, end, reason, detail);
  });
}
