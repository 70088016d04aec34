import { MACRO_MODULE } from "@pathof/core";
import type { Compiler } from "../../compiler";
import type { Disk } from "../../modules";
import { Layout } from "../../text/layout";
import { ProjectImports } from "../models/project";
import { resolveSites } from "../paths/resolve";
import { obstacleInFile } from "../plan/obstacles";
import type { Proposal, Selector } from "../plan/proposal";
import { Proposer, shareStyles } from "../plan/propose";
import { Refusal, type SiteOutcome } from "../reasons";
import { finderOf } from "../sites/find";
import { isSearched } from "../sites/traces";
import { moduleOf } from "../syntax/imports";
import { convertNameof } from "../ts-nameof/index";
import type { TargetFile } from "../write/target";
import { checkSites } from "./check";

export interface Settings {
  disk: Disk;
  /** The file's text, if the program has another of the same length. ESLint makes a comment of a shebang. */
  text?: string;
  /** Whether to convert a schema's paths in a file with no form too. */
  schemas?: boolean;
  /** Whether to pass over the site that starts at the offset. It gets no edit, and is not listed. */
  leaves?(fileName: string, start: number): boolean;
}

export interface Survey {
  target: TargetFile;
  /** In source order. */
  sites: SiteOutcome[];
  proposals: Proposal[];
  warnings: string[];
}

/** All that the checker has to say of one file. Undefined if it has no site. */
export function survey(compiler: Compiler, fileName: string, settings: Settings): Survey | undefined {
  const { ts, program, options } = compiler;
  const file = program.getSourceFile(fileName);
  if (!file || !isSearched(file, options)) return undefined;
  const leaves = (start: number): boolean => settings.leaves?.(fileName, start) ?? false;
  const found = resolveSites(compiler, file);
  const calls = convertNameof(compiler, file, leaves);
  if (found.length === 0 && !calls) return undefined;

  const obstacle = obstacleInFile(compiler, settings.disk, file);
  const takesSchemas =
    settings.schemas ||
    found.some(({ isInSchema }) => !isInSchema) ||
    file.statements.some(statement => ts.isImportDeclaration(statement) && moduleOf(statement) === MACRO_MODULE) ||
    finderOf(compiler).hasForm(file);

  const layout = new Layout(ts, file, settings.text);
  const project = new ProjectImports(compiler, settings.disk, file);
  const proposer = new Proposer(compiler, project, layout);
  const sites: SiteOutcome[] = [...(calls?.sites ?? [])];
  const selectors: Selector[] = [];
  const checked = checkSites(compiler, file, found);
  for (const [i, each] of found.entries()) {
    const { start, end, guard } = checked[i];
    if (leaves(start)) continue;
    const site: SiteOutcome = { start, end, guard };
    sites.push(site);
    const outcome = each.refusal ?? (takesSchemas ? proposer.selectorFor(each, site) : new Refusal("schema-file"));
    if (outcome instanceof Refusal) outcome.record(site);
    else selectors.push(outcome);
  }
  shareStyles(selectors);
  if (obstacle) for (const site of sites) if (!site.reason) obstacle.record(site);

  return {
    target: { layout, habits: project.habits(selectors.some(({ name }) => name?.imports.length)) },
    sites: sites.toSorted((a, b) => a.start - b.start),
    proposals: obstacle ? [] : [...selectors, ...(calls?.edits.length ? [calls] : [])],
    warnings: obstacle ? [] : proposer.warnings,
  };
}
