import { existsSync } from "node:fs";
import { dirname } from "node:path";
import type { TypeScript } from "@pathof/converter";
import type TS from "typescript";
import { realPath, shownPath } from "../files/paths";
import { UsageError } from "../usage-error";
import { typeScriptFor } from "./compiler";

export interface Project {
  ts: TypeScript;
  folder: string;
  options: TS.CompilerOptions;
  roots: string[];
  references?: readonly TS.ProjectReference[];
}

/** An option or value that this TypeScript does not know may be another version's. No inputs means nothing to do. */
const HARMLESS = new Set([5023, 5025, 6046, 18002, 18003]);

/** Adds the config's project to `projects`, after those that it references. */
export function readProjects(config: string, projects: Map<string, Project>, seen: Set<string>): void {
  if (seen.has(config)) return;
  seen.add(config);
  const folder = dirname(config);
  const { ts, complete } = typeScriptFor(folder);
  const refuse = ({ messageText, file, start }: TS.Diagnostic): never => {
    const line = file && start !== undefined ? `:${file.getLineAndCharacterOfPosition(start).line + 1}` : "";
    const problem = ts.flattenDiagnosticMessageText(messageText, " ");
    throw new UsageError(
      `${shownPath(file?.fileName ?? config)}${line}: ${problem}\n` +
        "Install the project's dependencies, correct the file, or name another with --project.",
    );
  };
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: refuse };
  const parsed = ts.getParsedCommandLineOfConfigFile(config, undefined, host) as TS.ParsedCommandLine;
  const error = ts.getConfigFileParsingDiagnostics(parsed).find(({ code }) => !HARMLESS.has(code));
  if (error) refuse(error);

  for (const reference of parsed.projectReferences ?? []) {
    const path = ts.resolveProjectReferencePath(reference);
    if (!existsSync(path))
      throw new UsageError(`${shownPath(config)} references ${shownPath(path)}, which is not there.`);
    readProjects(realPath(path), projects, seen);
  }
  const { options, fileNames: roots, projectReferences: references } = parsed;
  projects.set(config, { ts, folder, options: complete(options), roots, references });
}

/** For files that no tsconfig includes, as an editor does it. */
export function inferredProject(roots: string[]): Project {
  const folder = dirname(roots[0]);
  const { ts } = typeScriptFor(folder);
  const options = {
    allowJs: true,
    strict: true,
    types: [],
    jsx: ts.JsxEmit.Preserve,
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ESNext,
  };
  return { ts, folder, options, roots };
}
