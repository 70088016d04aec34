// Formats the edits with the project's own tool, and says where that fell short.
import { dirname } from "node:path";
import { type EditedFile, type Format, formatEditedLines, type Formatted, hunksBetween } from "@pathof/converter";
import { currentFolder, shownPath } from "../files/paths";
import { packageManagerOf } from "../projects/package-manager";
import { installed } from "../projects/packages";
import { counted } from "../report/counted";
import type { Report } from "../report/report";
import type { StatusLine } from "../report/status-line";
import { type Candidate, candidatesFor } from "./find";
import type { Result } from "./tool";

interface Job {
  file: EditedFile;
  text: string;
  candidate: Candidate | undefined;
}

export class Formatting {
  private readonly chosen = new Map<string, Candidate | undefined>();
  /** Each round of checks asks for most of them again. */
  private readonly results = new Map<string, Result>();
  private readonly outcomes: (Formatted & { fileName: string })[] = [];

  constructor(private readonly status: StatusLine) {}

  readonly format: Format = async files => {
    await this.choose(files.filter(({ fileName }) => !this.chosen.has(fileName)));
    const outcomes = await formatEditedLines(files, async drafts => {
      const results = await this.run(drafts.map(each => ({ ...each, candidate: this.chosen.get(each.file.fileName) })));
      return results.map((result, i) => (typeof result === "string" ? result : drafts[i].text));
    });
    this.outcomes.push(...outcomes.map((outcome, i) => ({ ...outcome, fileName: files[i].fileName })));
    return outcomes;
  };

  /** The lines, from 0, that had to stay unformatted in a text that `format` gave. */
  unformattedIn(path: string, text: string): number[] {
    return this.outcomes.find(each => each.fileName === path && each.text === text)?.unformatted ?? [];
  }

  /** Says what to run for those of the texts that `format` gave back because the tool failed. */
  noteFailures(files: { path: string; after: string }[], report: Report): void {
    const notes = new Map<string, string[]>();
    for (const { path, after } of files) {
      const candidate = this.chosen.get(path);
      const result = this.results.get(keyOf(candidate, path, after));
      if (!candidate || !(result instanceof Error)) continue;
      const { name, command } = candidate.tool;
      const note = `${name}: ${result.message.split("\n")[0]}\nRun: ${packageManagerOf(currentFolder()).run} ${command}`;
      notes.set(note, [...(notes.get(note) ?? []), shownPath(path)]);
    }
    for (const [note, paths] of notes) {
      const names = paths.map(path => (/^[\w./@-]+$/.test(path) ? path : `"${path}"`));
      report.note(`The edits in ${counted(paths.length, "file")} are not formatted. ${note} ${names.join(" ")}`);
    }
  }

  /** Where it is in doubt which tool a file answers to, or whether to any, the text that it had decides. */
  private async choose(files: EditedFile[]): Promise<void> {
    const trials = files.flatMap(file => {
      const candidates = candidatesFor(file.fileName);
      const isSure = candidates.length === 1 && candidates[0].hasConfig;
      this.chosen.set(file.fileName, isSure ? candidates[0] : undefined);
      return isSure ? [] : candidates.map(candidate => ({ file, text: file.before, candidate }));
    });
    const results = await this.run(trials);
    const least = new Map<string, number>();
    for (const [i, { file, text, candidate }] of trials.entries()) {
      const misfit = misfitOf(candidate, text, results[i]);
      if (misfit >= (least.get(file.fileName) ?? Infinity)) continue;
      least.set(file.fileName, misfit);
      this.chosen.set(file.fileName, candidate);
    }
  }

  private async run(jobs: Job[]): Promise<Result[]> {
    const key = ({ candidate, file, text }: Job): string => keyOf(candidate, file.fileName, text);
    const open = jobs.filter(job => !this.results.has(key(job)));
    for (const candidate of new Set(open.flatMap(job => job.candidate ?? []))) {
      const batch = open.filter(job => job.candidate === candidate);
      this.status.show(`Formatting with ${candidate.tool.name}`);
      const results = await runTool(candidate, batch);
      batch.forEach((job, i) => this.results.set(key(job), results[i]));
    }
    return jobs.map(job => this.results.get(key(job)));
  }
}

function keyOf(candidate: Candidate | undefined, path: string, text: string): string {
  return [candidate?.tool.name, path, text].join("\0");
}

async function runTool({ tool, folder }: Candidate, jobs: Job[]): Promise<Result[]> {
  const drafts = jobs.map(({ file, text }) => ({ path: file.fileName, before: file.before, text }));
  if (!tool.format) return drafts.map(() => new Error("This command does not run it."));
  // In a monorepo the config may be at the root, and the tool in each package.
  const copy = installed(tool.packageName, folder) ?? installed(tool.packageName, dirname(drafts[0].path));
  if (!copy) return drafts.map(() => new Error("It is configured, but not installed."));
  return tool.format({ installed: copy, folder }, drafts);
}

/** How far the text is from the tool's liking. One that fails loses only to one that is content. */
function misfitOf({ hasConfig }: Candidate, text: string, result: Result): number {
  if (result === undefined) return Infinity;
  const misfit =
    result instanceof Error ? 0.5 : hunksBetween(text, result).reduce((sum, { lines }) => sum + 1 + lines.length, 0);
  if (hasConfig) return misfit;
  // Its options may be in a script, or it may be there for another purpose. So it comes last, and only if content.
  return misfit === 0 ? Number.MAX_VALUE : Infinity;
}
