import { resolve } from "node:path";
import {
  applyEdits,
  convert,
  type Format,
  canLeadToSites,
  compilerOf,
  validatorPathsIn,
  isSearched,
  resolveModule,
} from "@pathof/converter";
import { MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import type { Change } from "./changes";
import { currentFolder, shownPath } from "./files/paths";
import { Programs } from "./projects/programs";
import type { Project } from "./projects/project";
import { filesByProject, type Workspace } from "./projects/workspace";
import { parses } from "./readable";
import { counted } from "./report/counted";
import { leftAt, type Report } from "./report/report";
import type { StatusLine } from "./report/status-line";
import { describeInstall } from "./report/text";
import { homeOf, installIn } from "./toolchain";
import { UsageError } from "./usage-error";

const STAGES = { find: "Finding paths", check: "Checking the edits" };

interface Settings {
  format: Format;
  schemas: boolean;
}

export async function convertFiles(
  { files, named, projects }: Workspace,
  report: Report,
  status: StatusLine,
  settings: Settings,
): Promise<Change[]> {
  if (projects.length === 0) {
    throw new UsageError(
      "There is no tsconfig.json here or above, and convert finds paths by their types.\n" +
        "Run it in your project's folder, name the tsconfig with --project, or make one with `npx tsc --init`.",
    );
  }
  const changes: Change[] = [];
  let looked = false;
  let hasMacro = false;
  for (const [project, candidates] of filesByProject(projects, files)) {
    status.show(`Reading the project in ${shownPath(project.folder)}`);
    const programs = new Programs(project);
    const own = sourcesAmong(candidates, programs);
    for (const { fileName } of own) files.delete(fileName);
    looked = true;
    hasMacro ||= candidates.some(fileName => resolveModule(project, programs.host, MACRO_MODULE, { fileName }));
    changes.push(...(await convertProject(project, programs, own, report, status, settings)));
  }

  const advice = adviceOnMacro(report);
  if (looked && !hasMacro) {
    const problem = `${MACRO_MODULE} cannot be imported, and the selectors need it.`;
    throw new UsageError(`${problem}\n${advice ?? "Install it in each package that has paths. None was found here."}`);
  }
  if (advice) report.note(`${MACRO_MODULE} cannot be imported everywhere. ${advice}`);
  for (const file of named) if (files.has(file)) report.skip(file, "no-project");
  if (!looked && named.length === 0) report.note("No tsconfig includes a file under these paths. See --project.");
  return changes;
}

function adviceOnMacro({ left }: Report): string | undefined {
  const homes = left
    .filter(({ reason }) => reason === "no-macro")
    .map(({ file }) => homeOf(resolve(currentFolder(), file)));
  const lines = [...new Set(homes)].toSorted().map(home => {
    const sites = counted(homes.filter(each => each === home).length, "site");
    return `  ${describeInstall(installIn(home, [MACRO_MODULE]))}  # ${sites}`;
  });
  return lines.length > 0
    ? ["Install it in each package that has sites, and convert again:", ...lines].join("\n")
    : undefined;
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
  settings: Settings,
): Promise<Change[]> {
  const reaching = programs.reaching(canLeadToSites);
  // A validator need not import any library. Only a project that has a form is asked about those.
  const mayHaveSites = (file: TS.SourceFile): boolean =>
    reaching.has(file) ||
    (reaching.size > 0 && validatorPathsIn(compilerOf(ts, programs.withTexts(new Map())), file).length > 0);
  const sound = sources
    .filter(file => isSearched(file, options))
    .filter(file => parses(ts, programs.withTexts(new Map()), file, file.fileName, report))
    .filter(mayHaveSites);
  if (sound.length === 0) return [];

  const byName = new Map(sound.map(file => [file.fileName, file]));
  const conversions = await convert({
    ...settings,
    ts,
    disk: programs.host,
    files: [...byName.keys()],
    withTexts: texts => programs.withTexts(texts),
    onProgress: ({ stage, done, total }) => status.show(STAGES[stage], done, total),
  });

  return conversions.flatMap(({ fileName: path, sites, edits, warnings }): Change[] => {
    const file = byName.get(path) as TS.SourceFile;
    const left = sites.flatMap(({ start, end, reason, detail }) =>
      reason ? [leftAt(file, start, end, reason, detail)] : [],
    );
    report.warnings.push(...warnings.map(text => ({ file: shownPath(path), text })));
    if (edits.length === 0) {
      report.left.push(...left);
      return [];
    }
    const after = applyEdits(file.text, edits);
    return [{ path, before: file.text, after, sites: sites.length - left.length, left, leftIn: "before" }];
  });
}
