import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { writeFiles } from "./app";
import { node } from "./processes";
import { type Contender, median, race } from "./race";
import { stringForms } from "./string-forms";
import { ratioRow, type Row } from "./table";

const ROUNDS = 3;

/** The app lies in this repository, whose formatters would otherwise be taken for its own. */
const UNFORMATTED = { ".oxfmtrc.json": '{ "ignorePatterns": ["*"] }', ".prettierignore": "*" };

export function codemod(): Row[] {
  const command = createRequire(import.meta.url).resolve("pathof-codemod/dist/main.js");
  // This package has TypeScript 7, so the command uses its own.
  const compiler = createRequire(command).resolve("typescript/bin/tsc");
  const peaks = new Map<Contender, number[]>();

  function running(args: string[], files: Record<string, string>, expected: string): Contender {
    const contender = (): number => {
      const root = writeFiles("codemod", files);
      const start = performance.now();
      const output = node(["--import", pathToFileURL("dist/print-peak.js").href, ...args], root);
      const time = performance.now() - start;
      if (!output.includes(expected)) throw new Error(`Expected "${expected}" in:\n${output}`);
      peaks.get(contender)?.push(Number(output.trim().split("\n").at(-1)));
      return time;
    };
    peaks.set(contender, []);
    return contender;
  }
  const converting = (forms: number, sitesEach: number, more = {}, indexedOneIn?: number): Contender =>
    running(
      [command, "convert", "--force"],
      { ...stringForms(forms, sitesEach, indexedOneIn), ...UNFORMATTED, ...more },
      `Converted ${forms * sitesEach} sites in`,
    );

  const contenders = {
    tsc: running([compiler, "--noEmit"], stringForms(100, 10), ""),
    app: converting(100, 10),
    check: running([command, "check"], stringForms(100, 10), "Checked 1000 strings"),
    formatted: converting(100, 10, { ".prettierrc": '{ "printWidth": 120 }', ".prettierignore": "" }),
    worstTsc: running([compiler, "--noEmit"], stringForms(100, 10, 1), ""),
    worst: converting(100, 10, {}, 1),
    smallApp: converting(10, 10),
    file: converting(1, 1000),
    smallFile: converting(1, 100),
  };
  const times = race(contenders, ROUNDS, 0);

  type Name = keyof typeof contenders;
  const peak = (name: Name): number => median(peaks.get(contenders[name]) ?? []);
  const rows = (work: string, ours: Name, against: string, theirs: Name, time: number, memory: number): Row[] => [
    ratioRow(work, against, times[ours], times[theirs], time),
    {
      ...ratioRow("its peak memory", "the same", peak(ours), peak(theirs), memory),
      medians: [ours, theirs].map(name => `${Math.round(peak(name) / 1024)} MB`).join(", "),
    },
  ];
  return [
    ...rows("`check`, 1,000 sites in 100 forms", "check", "`tsc --noEmit`", "tsc", 1, 2),
    ...rows("`convert`, 1,000 sites in 100 forms, 20 with an index", "app", "`tsc --noEmit`", "tsc", 1.5, 2),
    ...rows("the same, with Prettier", "formatted", "`tsc --noEmit`", "tsc", 2, 2),
    ...rows("the worst case: every form takes a second check", "worst", "`tsc --noEmit`", "worstTsc", 3, 2),
    ...rows("1,000 sites in 100 forms", "app", "100 sites in 10 forms", "smallApp", 12, 12),
    ...rows("1,000 sites in one form", "file", "100 sites in one form", "smallFile", 12, 12),
  ];
}
