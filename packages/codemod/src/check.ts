import { checkPaths, compilerOf } from "@pathof/converter";
import { searchedProjects } from "./projects/searched";
import type { Workspace } from "./projects/workspace";
import { leftAt, type Report } from "./report/report";
import type { StatusLine } from "./report/status-line";

/** Counts the strings that are right, and lists those that are wrong and those that it cannot tell. */
export function checkFiles(workspace: Workspace, report: Report, status: StatusLine): void {
  report.unchecked = [];
  for (const { project, programs, sources } of searchedProjects(workspace, report, status)) {
    for (const [done, file] of sources.entries()) {
      status.show("Checking paths", done, sources.length);
      const paths = checkPaths(compilerOf(project.ts, programs.withTexts(new Map())), file);
      for (const { start, end, verdict, reason = "untyped-model", detail, silencedBy } of paths) {
        if (silencedBy) continue;
        if (verdict !== "unknown") report.sites++;
        if (verdict === "known") continue;
        (verdict === "missing" ? report.left : report.unchecked).push(leftAt(file, start, end, reason, detail));
      }
    }
  }
}
