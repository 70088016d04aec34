#!/usr/bin/env node
import { version } from "../package.json";
import { applyChanges } from "./changes";
import { HELP, readCommandLine } from "./command-line";
import { convertFiles } from "./convert";
import { ejectFiles } from "./eject/index";
import { findWorkspace } from "./projects/workspace";
import { Refusal } from "./refusal";
import { Progress } from "./report/progress";
import { needsAttention, Report } from "./report/report";
import { reportAsText } from "./report/text";
import { missingTransforms } from "./toolchain";

const progress = new Progress();

async function run(args: string[]): Promise<number> {
  const invocation = readCommandLine(args);
  if (typeof invocation === "string") {
    console.log(invocation === "help" ? HELP : version);
    return 0;
  }
  const { command, paths, project, dryRun, json } = invocation;
  const report = new Report(command, dryRun);
  const workspace = findWorkspace(paths, project, report);
  const changes = (command === "convert" ? convertFiles : ejectFiles)(workspace, report, progress);
  await applyChanges(changes, invocation, report, progress);
  if (command === "convert") report.setup = missingTransforms(report.changed.map(({ file }) => file));

  progress.clear();
  report.sort();
  console.log(json ? JSON.stringify(report, null, 2) : reportAsText(report));
  return needsAttention(report) ? 1 : 0;
}

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  progress.clear();
  console.error("pathof-codemod:", error instanceof Refusal ? error.message : error);
  process.exitCode = 2;
}
