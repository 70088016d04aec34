import { parseArgs } from "node:util";
import { UsageError } from "./usage-error";

export const HELP: string = `Usage: pathof-codemod <command> [paths…] [options]

The default path is the current folder. convert and eject rewrite the files in place.

Commands:
  convert   Turn string paths, and ts-nameof's calls, into pathof selectors
  check     Report each string path that its model lacks. It needs no macro, and writes nothing
  eject     Write the strings back, and remove the imports

Options:
  -p, --project <path>   The tsconfig, or its folder. By default, the nearest to each file
  -n, --dry-run          Print the diff, and write nothing
      --json             Print the report as JSON
  -f, --force            Also write files that have uncommitted changes or are not in git
      --schemas          With convert: also take the paths of schemas and validators in files that have no form
  -h, --help             Print this help
  -v, --version          Print the version

Exit codes:
  0   Done. Sites that convert leaves as strings are no failure
  1   check found a wrong path; or convert or eject skipped a file, or eject left something to fix by hand
  2   The command could not run`;

export interface Invocation {
  command: "convert" | "check" | "eject";
  paths: string[];
  project: string | undefined;
  dryRun: boolean;
  json: boolean;
  force: boolean;
  schemas: boolean;
}

const OPTIONS = {
  project: { type: "string", short: "p" },
  "dry-run": { type: "boolean", short: "n", default: false },
  json: { type: "boolean", default: false },
  force: { type: "boolean", short: "f", default: false },
  schemas: { type: "boolean", default: false },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export function readCommandLine(args: string[]): Invocation | "help" | "version" {
  let parsed;
  try {
    parsed = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw misuse(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
  const { values, positionals } = parsed;
  const [command, ...paths] = positionals;
  if (values.help) return "help";
  if (values.version) return "version";
  if (command !== "convert" && command !== "check" && command !== "eject") {
    throw misuse(
      `${command ? `There is no command "${command}".` : "Name a command."} Choose convert, check or eject.`,
    );
  }
  const { project, "dry-run": dryRun, json, force, schemas } = values;
  if (schemas && command === "eject") throw misuse("--schemas is an option of convert: eject takes every call.");
  if (command === "check" && (schemas || force || dryRun))
    throw misuse("check reads every file and writes none, so it takes only --project and --json.");
  return { command, paths, project, dryRun, json, force, schemas };
}

function misuse(problem: string): UsageError {
  return new UsageError(`${problem} See pathof-codemod --help.`);
}
