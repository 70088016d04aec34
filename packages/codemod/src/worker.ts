import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { applyChanges } from "./changes";
import { checkFiles } from "./check";
import type { Invocation } from "./command-line";
import { convertFiles } from "./convert";
import { ejectFiles } from "./eject";
import { Formatting } from "./formatters/formatting";
import type { Message, Task } from "./process/messages";
import { checkersOf, findWorkspace, type Workspace } from "./projects/workspace";
import { needsAttention, Report } from "./report/report";
import type { StatusLine } from "./report/status-line";
import { reportAsText } from "./report/text";
import { adviseTransforms } from "./toolchain";
import { UsageError } from "./usage-error";

const post = (message: Message): void => (parentPort as MessagePort).postMessage(message, []);
const status: StatusLine = { show: (stage, done, total) => post({ stage, done, total }) };

async function run(invocation: Invocation): Promise<Message> {
  const { command, paths, project, dryRun, json } = invocation;
  const report = new Report(command, dryRun);
  const workspace = findWorkspace(paths, project, report);
  if (command === "check") checkFiles(workspace, report, status);
  else await rewriteFiles(invocation, workspace, report);
  report.sort();
  return {
    output: json ? JSON.stringify(report, null, 2) : reportAsText(report),
    exitCode: needsAttention(report) ? 1 : 0,
  };
}

async function rewriteFiles(invocation: Invocation, workspace: Workspace, report: Report): Promise<void> {
  const { command, schemas } = invocation;
  const formatting = new Formatting(status);
  const { format } = formatting;
  const changes = await (command === "convert"
    ? convertFiles(workspace, report, status, { format, schemas })
    : ejectFiles(workspace, report, status, format));
  const applied = applyChanges(changes, invocation, formatting, report, status);
  const changed = applied.map(({ path }) => path);
  report.checkedBy = checkersOf(changed, workspace);
  formatting.noteFailures(applied, report);
  if (command === "convert") adviseTransforms(changed, report);
}

try {
  post(await run((workerData as Task).invocation));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  post({ problem: error.message });
}
