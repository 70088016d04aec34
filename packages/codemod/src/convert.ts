import { applyEdits, convert, type Format } from "@pathof/converter";
import { MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import type { Change } from "./changes";
import { shownPath } from "./files/paths";
import { Programs } from "./projects/programs";
import type { Project } from "./projects/project";
import { claims, type Workspace } from "./projects/workspace";
import { parses } from "./readable";
import { UsageError } from "./usage-error";
import type { StatusLine } from "./report/status-line";
import { leftAt, type Report } from "./report/report";
import { counted } from "./report/counted";

const STAGES = { find: "Finding paths", check: "Checking the edits" };

export async function convertFiles(
  { files, named, projects }: Workspace,
  report: Report,
  status: StatusLine,
  settings: { format: Format; schemas: boolean },
): Promise<Change[]> {
  if (projects.length === 0) {
    throw new UsageError(
      "There is no tsconfig.json here or above, and convert finds paths by their types.\n" +
        "Run it in your project's folder, name the tsconfig with --project, or make one with `npx tsc --init`.",
    );
  }
  const changes: Change[] = [];
  const withoutMacro = new Map<string, number>();
  let looked = false;
  for (const [project, candidates] of claims(projects, files)) {
    const programs = new Programs(project);
    const able = candidates.filter(file => programs.resolves(MACRO_MODULE, file));
    if (able.length < candidates.length) withoutMacro.set(project.folder, candidates.length - able.length);
    if (able.length === 0) continue;

    looked = true;
    status.show(`Reading the project in ${shownPath(project.folder)}`);
    const own = sourcesAmong(able, programs);
    for (const { fileName } of own) files.delete(fileName);
    changes.push(...(await convertProject(project, programs, own, report, status, settings)));
  }

  for (const [folder, count] of withoutMacro) {
    const problem = `${MACRO_MODULE} cannot be imported by ${counted(count, "file")} in ${shownPath(folder)}`;
    const advice = `Install it there, as its README says: npm install --save-dev path/to/${MACRO_MODULE}-*.tgz`;
    if (!looked) throw new UsageError(`${problem}, and the selectors need it.\n${advice}`);
    report.note(`${problem}, which were passed over. ${advice}`);
  }
  for (const file of named) if (files.has(file)) report.skip(file, "no-project");
  if (!looked && named.length === 0) report.note("No tsconfig includes a file under these paths. See --project.");
  return changes;
}

// The program is never held in a variable of a function that is still running, or its checker could not be freed.
function sourcesAmong(files: string[], programs: Programs): TS.SourceFile[] {
  const program = programs.withTexts(new Map());
  return files.flatMap(file => program.getSourceFile(file) ?? []);
}

async function convertProject(
  { ts, options }: Project,
  programs: Programs,
  sources: TS.SourceFile[],
  report: Report,
  status: StatusLine,
  settings: { format: Format; schemas: boolean },
): Promise<Change[]> {
  const sound = sources
    .filter(({ fileName, text }) => options.checkJs || /\.[cm]?tsx?$/.test(fileName) || text.includes("@ts-check"))
    .filter(file => parses(ts, programs.withTexts(new Map()), file, file.fileName, report));
  const byName = new Map(sound.map(file => [file.fileName, file]));
  const conversions = await convert({
    ...settings,
    ts,
    files: [...byName.keys()],
    withTexts: texts => programs.withTexts(texts),
    onProgress: ({ stage, done, total }) => status.show(STAGES[stage], done, total),
  });

  return conversions.flatMap(({ fileName: path, sites, edits }): Change[] => {
    const file = byName.get(path) as TS.SourceFile;
    const left = sites.flatMap(({ start, end, reason, detail }) =>
      reason ? [leftAt(file, start, end, reason, detail)] : [],
    );
    if (edits.length === 0) {
      report.left.push(...left);
      return [];
    }
    const after = applyEdits(file.text, edits);
    return [{ path, before: file.text, after, sites: sites.length - left.length, left, leftIn: "before" }];
  });
}
