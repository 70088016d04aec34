// Formats the edits with the project's own tool, and says where that fell short.
import { dirname } from "node:path";
import { bareLinesOf, type EditedFile, type Format, formatEditedLines, type Formatted } from "@pathof/converter";
import { shownPath } from "../files/paths";
import { packageManagerOf } from "../projects/package-manager";
import { installed } from "../projects/packages";
import type { Report } from "../report/report";
import type { StatusLine } from "../report/status-line";
import { counted } from "../report/counted";
import { type Candidate, candidatesFor } from "./find";
import type { Result, Tool } from "./tool";

interface Job {
  file: EditedFile;
  text: string;
  candidate: Candidate | undefined;
}

export class Formatting {
  private readonly chosen = new Map<string, Candidate | undefined>();
  /** By tool, file and text. Each round of checks asks for most of them again. */
  private readonly results = new Map<string, Result>();
  /** By file: why it could not be formatted. */
  private readonly failures = new Map<string, { tool: Tool; problem: string }>();
  private readonly outcomes: (Formatted & { fileName: string })[] = [];

  constructor(private readonly status: StatusLine) {}

  readonly format: Format = async files => {
    await this.choose(files.filter(({ fileName }) => !this.chosen.has(fileName)));
    const outcomes = await formatEditedLines(files, async drafts => {
      const jobs = drafts.map(draft => ({ ...draft, candidate: this.chosen.get(draft.file.fileName) }));
      const results = await this.run(jobs);
      return results.map((result, i) => (typeof result === "string" ? result : jobs[i].text));
    });
    this.outcomes.push(...outcomes.map((outcome, i) => ({ ...outcome, fileName: files[i].fileName })));
    return outcomes.map(({ text }) => text);
  };

  /** The lines, from 0, that had to stay unformatted in a text that `format` gave. */
  unformattedIn(path: string, text: string): number[] {
    return this.outcomes.find(each => each.fileName === path && each.text === text)?.unformatted ?? [];
  }

  noteFailures(paths: string[], report: Report): void {
    const notes = new Map<string, string[]>();
    for (const path of paths) {
      const { tool, problem } = this.failures.get(path) ?? {};
      if (!tool) continue;
      const note = `${tool.name} ${problem}\nOnce it works, run: ${packageManagerOf(dirname(path)).run} ${tool.command}`;
      notes.set(note, [...(notes.get(note) ?? []), shownPath(path)]);
    }
    for (const [note, files] of notes) {
      const names = files.map(file => (/^[\w./@-]+$/.test(file) ? file : `"${file}"`));
      report.note(`The edits in ${counted(files.length, "file")} are not formatted, as ${note} ${names.join(" ")}`);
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
    const fewest = new Map<string, number>();
    for (const [i, { file, text, candidate }] of trials.entries()) {
      const result = results[i];
      if (typeof result !== "string") continue;
      const changes = changedLines(text, result);
      // Without a config, its options may be in a script, or it may be there for another purpose.
      if ((changes > 0 && !candidate.hasConfig) || changes >= (fewest.get(file.fileName) ?? Infinity)) continue;
      fewest.set(file.fileName, changes);
      this.chosen.set(file.fileName, candidate);
      if (changes === 0) this.failures.delete(file.fileName);
    }
  }

  private async run(jobs: Job[]): Promise<Result[]> {
    const open = jobs.filter(job => !this.results.has(keyOf(job)));
    for (const candidate of new Set(open.flatMap(job => job.candidate ?? []))) {
      await this.runTool(
        candidate,
        open.filter(job => job.candidate === candidate),
      );
    }
    return jobs.map(job => this.results.get(keyOf(job)));
  }

  private async runTool({ tool, folder, hasConfig }: Candidate, jobs: Job[]): Promise<void> {
    this.status.show(`Formatting with ${tool.name}`);
    const drafts = jobs.map(({ file, text }) => ({ path: file.fileName, before: file.before, text }));
    // In a monorepo the config may be at the root, and the tool in each package.
    const copy = [folder, dirname(drafts[0].path)].map(from => installed(tool.packageName, from)).find(Boolean);
    const results = copy ? await tool.format({ tool, installed: copy, folder }, drafts) : [];
    for (const [i, job] of jobs.entries()) {
      const result = results[i];
      this.results.set(keyOf(job), result);
      const problem = result instanceof Error ? `failed: ${result.message.split("\n")[0]}` : undefined;
      if (problem || (!copy && hasConfig)) {
        this.failures.set(job.file.fileName, { tool, problem: problem ?? "is configured but not installed." });
      }
    }
  }
}

function keyOf({ candidate, file, text }: Job): string {
  return [candidate?.tool.name, file.fileName, text].join("\0");
}

function changedLines(text: string, formatted: string): number {
  const [old, now] = [text, formatted].map(bareLinesOf);
  const kept = new Set(now);
  return old.filter(line => !kept.has(line)).length + Math.abs(old.length - now.length);
}
