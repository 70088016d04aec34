import { resolve } from "node:path";
import { applyEdits, convert, type Format, resolveModule } from "@pathof/converter";
import { MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import type { Change } from "./changes";
import { currentFolder, shownPath } from "./files/paths";
import type { Programs } from "./projects/programs";
import type { Project } from "./projects/project";
import { searchedProjects } from "./projects/searched";
import type { Workspace } from "./projects/workspace";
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
  workspace: Workspace,
  report: Report,
  status: StatusLine,
  settings: Settings,
): Promise<Change[]> {
  const changes: Change[] = [];
  let looked = false;
  let hasMacro = false;
  for (const { project, programs, candidates, sources } of searchedProjects(workspace, report, status)) {
    looked = true;
    hasMacro ||= candidates.some(fileName => resolveModule(project, programs.host, MACRO_MODULE, { fileName }));
    if (sources.length > 0)
      changes.push(...(await convertProject(project, programs, sources, report, status, settings)));
  }

  const advice = adviceOnMacro(report);
  if (looked && !hasMacro) {
    const problem = `${MACRO_MODULE} cannot be imported, and the selectors need it.`;
    throw new UsageError(`${problem}\n${advice ?? "Install it in each package that has paths. None was found here."}`);
  }
  if (advice) report.note(`${MACRO_MODULE} cannot be imported everywhere. ${advice}`);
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
async function convertProject(
  { ts }: Project,
  programs: Programs,
  sources: TS.SourceFile[],
  report: Report,
  status: StatusLine,
  settings: Settings,
): Promise<Change[]> {
  const byName = new Map(sources.map(file => [file.fileName, file]));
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
    const left = sites.flatMap(({ start, end, reason, detail, guard }) =>
      reason ? [{ ...leftAt(file, start, end, reason, detail), guard }] : [],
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
