#!/usr/bin/env node
import type { Format } from "@pathof/converter";
import { version } from "../package.json";
import { applyChanges, type Change } from "./changes";
import { HELP, type Invocation, readCommandLine } from "./command-line";
import { convertFiles } from "./convert";
import { ejectFiles } from "./eject";
import { projectFormat } from "./prettier";
import { findWorkspace, type Workspace } from "./projects/workspace";
import { UsageError } from "./usage-error";
import { StatusLine } from "./report/status-line";
import { needsAttention, Report } from "./report/report";
import { reportAsText } from "./report/text";
import { missingTransforms } from "./toolchain";

type Command = (
  workspace: Workspace,
  report: Report,
  status: StatusLine,
  format: Format,
  invocation: Invocation,
) => Change[] | Promise<Change[]>;

const COMMANDS: Record<Invocation["command"], Command> = { convert: convertFiles, eject: ejectFiles };

const status = new StatusLine();

async function run(args: string[]): Promise<number> {
  const invocation = readCommandLine(args);
  if (typeof invocation === "string") {
    console.log(invocation === "help" ? HELP : version);
    return 0;
  }
  const { command, paths, project, dryRun, json } = invocation;
  const report = new Report(command, dryRun);
  const workspace = findWorkspace(paths, project, report);
  const changes = await COMMANDS[command](workspace, report, status, projectFormat(report), invocation);
  await applyChanges(changes, invocation, report, status);
  if (command === "convert") report.setup = missingTransforms(report.changed.map(({ file }) => file));

  status.clear();
  report.sort();
  console.log(json ? JSON.stringify(report, null, 2) : reportAsText(report));
  return needsAttention(report) ? 1 : 0;
}

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  status.clear();
  console.error("pathof-codemod:", error instanceof UsageError ? error.message : error);
  process.exitCode = 2;
}
