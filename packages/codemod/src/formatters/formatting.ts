// Formats the edits with the project's own tool, and says where that fell short.
import { dirname } from "node:path";
import {
  type EditedFile,
  type FileText,
  type Format,
  formatEditedLines,
  type Formatted,
  hunksBetween,
} from "@pathof/converter";
import { currentFolder, shownPath } from "../files/paths";
import { packageManagerOf } from "../projects/package-manager";
import { installed } from "../projects/packages";
import { counted } from "../report/counted";
import type { Report } from "../report/report";
import type { StatusLine } from "../report/status-line";
import { type ToolCandidate, candidatesFor } from "./find";
import type { ToolResult } from "./tool";

type Action = "format" | "assist";
type ToolsByFile = Map<string, ToolCandidate | undefined>;

interface Job extends FileText {
  candidate: ToolCandidate | undefined;
}

export class Formatting {
  private readonly chosen: ToolsByFile = new Map();
  /** Kept, because each round of checks asks for most texts again. */
  private readonly results = new Map<string, ToolResult>();
  private readonly outcomes: (Formatted & { fileName: string })[] = [];

  constructor(private readonly status: StatusLine) {}

  readonly format: Format = async files => {
    await this.choose(files.filter(({ fileName }) => !this.chosen.has(fileName)));
    const assistants = await this.assistantsOf(files);
    const outcomes = await formatEditedLines(files, async inputs => {
      const assisted = await this.apply("assist", assistants, inputs);
      return (await this.apply("format", this.chosen, assisted)).map(({ text }) => text);
    });
    this.outcomes.push(...outcomes.map((outcome, i) => ({ ...outcome, fileName: files[i].fileName })));
    return outcomes;
  };

  /** The lines, from 0, that had to stay unformatted in a text that `format` gave. */
  unformattedIn(path: string, text: string): number[] {
    return this.outcomes.find(each => each.fileName === path && each.text === text)?.unformatted ?? [];
  }

  /** Tells the user what to run for the files on which their formatter failed. */
  noteFailures(files: { path: string; after: string }[], report: Report): void {
    const notes = new Map<string, string[]>();
    for (const { path, after } of files) {
      const candidate = this.chosen.get(path);
      const result = this.results.get(keyOf("format", { candidate, fileName: path, text: after }));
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

  /** Unless a file has just one tool, with a config, picks the one that would change its original text least. */
  private async choose(files: EditedFile[]): Promise<void> {
    const trials = files.flatMap(file => {
      const candidates = candidatesFor(file.fileName);
      const isSure = candidates.length === 1 && candidates[0].hasConfig;
      this.chosen.set(file.fileName, isSure ? candidates[0] : undefined);
      return isSure ? [] : candidates.map(candidate => ({ fileName: file.fileName, text: file.before, candidate }));
    });
    const results = await this.run("format", trials);
    const least = new Map<string, number>();
    for (const [i, { fileName, text, candidate }] of trials.entries()) {
      const misfit = misfitOf(candidate, text, results[i]);
      if (misfit >= (least.get(fileName) ?? Infinity)) continue;
      least.set(fileName, misfit);
      this.chosen.set(fileName, candidate);
    }
  }

  /**
   * Biome may sort imports while another tool formats. Its sorting is on by default, also in a project that never runs
   * it, and its other assists reorder code. So it gets only the files in which it had nothing to change before the edits.
   */
  private async assistantsOf(files: EditedFile[]): Promise<ToolsByFile> {
    const jobs = files.map(({ fileName, before }) => {
      const isInUse = (each: ToolCandidate): boolean => each.hasConfig || each === this.chosen.get(fileName);
      return { fileName, text: before, candidate: candidatesFor(fileName).find(it => it.tool.assist && isInUse(it)) };
    });
    const results = await this.run("assist", jobs);
    return new Map(jobs.filter((_, i) => typeof results[i] !== "string").map(job => [job.fileName, job.candidate]));
  }

  /** A text stays as it is if its tool fails, or passes it over. */
  private async apply(action: Action, tools: ToolsByFile, inputs: FileText[]): Promise<FileText[]> {
    const jobs = inputs.map(input => ({ ...input, candidate: tools.get(input.fileName) }));
    const results = await this.run(action, jobs);
    return results.map((text, i) => (typeof text === "string" ? { ...inputs[i], text } : inputs[i]));
  }

  private async run(action: Action, jobs: Job[]): Promise<ToolResult[]> {
    const open = jobs.filter(job => !this.results.has(keyOf(action, job)));
    for (const candidate of new Set(open.flatMap(job => job.candidate ?? []))) {
      const batch = open.filter(job => job.candidate === candidate);
      this.status.show(`Formatting with ${candidate.tool.name}`);
      const results = await runTool(action, candidate, batch);
      batch.forEach((job, i) => this.results.set(keyOf(action, job), results[i]));
    }
    return jobs.map(job => this.results.get(keyOf(action, job)));
  }
}

function keyOf(action: Action, { candidate, fileName, text }: Job): string {
  return [action, candidate?.tool.name, fileName, text].join("\0");
}

async function runTool(action: Action, { tool, folder }: ToolCandidate, jobs: Job[]): Promise<ToolResult[]> {
  const inputs = jobs.map(({ fileName, text }) => ({ path: fileName, text }));
  if (!tool[action]) return inputs.map(() => new Error("This command does not run it."));
  // In a monorepo the config may be at the root, and the tool in each package.
  const copy = installed(tool.packageName, folder) ?? installed(tool.packageName, dirname(inputs[0].path));
  if (!copy) return inputs.map(() => new Error("It is configured, but not installed."));
  return tool[action]({ installed: copy, folder }, inputs);
}

/** How much the tool would change the text. A tool that fails loses only to one that would change nothing. */
function misfitOf({ hasConfig }: ToolCandidate, text: string, result: ToolResult): number {
  if (result === undefined) return Infinity;
  const misfit =
    result instanceof Error ? 0.5 : hunksBetween(text, result).reduce((sum, { lines }) => sum + 1 + lines.length, 0);
  if (hasConfig) return misfit;
  // With no config, its options may be in a script. So it comes last, and only if it would change nothing.
  return misfit === 0 ? Number.MAX_VALUE : Infinity;
}
