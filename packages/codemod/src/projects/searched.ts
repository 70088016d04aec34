// The files that `convert` and `check` look for paths in, one project at a time.
import { canLeadToSites, compilerOf, isSearched, validatorPathsIn } from "@pathof/converter";
import type TS from "typescript";
import { shownPath } from "../files/paths";
import { parses } from "../readable";
import type { Report } from "../report/report";
import type { StatusLine } from "../report/status-line";
import { UsageError } from "../usage-error";
import { Programs } from "./programs";
import type { Project } from "./project";
import { filesByProject, type Workspace } from "./workspace";

interface SearchedProject {
  project: Project;
  programs: Programs;
  /** The files under the command's paths that the project may have. */
  candidates: string[];
  /** Those that it has, that parse, and that can hold a path. */
  sources: TS.SourceFile[];
}

export function* searchedProjects(
  { files, named, projects }: Workspace,
  report: Report,
  status: StatusLine,
): Generator<SearchedProject> {
  if (projects.length === 0) {
    throw new UsageError(
      `There is no tsconfig.json here or above, and ${report.command} finds paths by their types.\n` +
        "Run it in your project's folder, name the tsconfig with --project, or make one with `npx tsc --init`.",
    );
  }
  let looked = false;
  for (const [project, candidates] of filesByProject(projects, files)) {
    status.show(`Reading the project in ${shownPath(project.folder)}`);
    const programs = new Programs(project);
    looked = true;
    yield { project, programs, candidates, sources: takeSources(project, programs, candidates, files, report) };
  }
  for (const file of named) if (files.has(file)) report.skip(file, "no-project");
  if (!looked && named.length === 0) report.note("No tsconfig includes a file under these paths. See --project.");
}

// The program is never held in a variable of a function that is still running, or its checker could not be freed.
function takeSources(
  { ts, options }: Project,
  programs: Programs,
  candidates: string[],
  unclaimed: Set<string>,
  report: Report,
): TS.SourceFile[] {
  const program = programs.withTexts(new Map());
  const own = candidates.flatMap(file => program.getSourceFile(file) ?? []);
  for (const { fileName } of own) unclaimed.delete(fileName);
  const sound = own.filter(file => isSearched(file, options) && parses(ts, program, file, file.fileName, report));
  const reaching = programs.reaching(canLeadToSites);
  // A validator need not import any library. To look for one takes a checker, so a project with no form is spared.
  if (!program.getSourceFiles().some(file => reaching.has(file) && isSearched(file, options))) return [];
  return sound.filter(file => reaching.has(file) || validatorPathsIn(compilerOf(ts, program), file).length > 0);
}
