// For a linter, which has one program and cannot wait for another.
import type { Compiler } from "../../compiler";
import type { TextEdit } from "../../text/edits";
import { FormattedText } from "../../text/formatted";
import { isSelector, type Proposal } from "../plan/proposal";
import { refusedByCore } from "../proof/compile";
import type { SiteOutcome } from "../reasons";
import { editFile, type FileEdit } from "../write/file";
import type { TargetFile } from "../write/target";
import { type Settings, survey } from "./survey";

export interface Advice {
  /** The sites that can be selectors. One has edits of its own if only a type check could tell that they are right. */
  sites: (SiteOutcome & { suggest?(): TextEdit[] })[];
  /** One unit, which converts all the other sites. */
  fix: TextEdit[];
}

/** What the program's own checker can vouch for, and what it can only suggest. */
export function advise(compiler: Compiler, fileName: string, settings: Settings): Advice {
  const surveyed = survey(compiler, fileName, settings);
  if (!surveyed) return { sites: [], fix: [] };
  const { target } = surveyed;
  // Only a type check could tell whether a form takes a new type argument, and its selectors do without.
  for (const { name } of surveyed.proposals.filter(isSelector)) if (name?.edit?.optionalIn) name.edit = undefined;
  // Only a type check could tell whether `convert` takes a site that is in doubt, so the linter does not ask for it.
  const all = narrowed(target, surveyed.proposals, proposal => !(isSelector(proposal) && proposal.isInDoubt));
  const sure = all.unsure.size === 0 ? all : narrowed(target, all.proposals, (it, { unsure }) => !unsure.has(it));
  const fixed = new Set(sure.proposals);
  const sites = all.proposals.flatMap(proposal => {
    if (fixed.has(proposal)) return proposal.sites;
    const suggest = (): TextEdit[] => editFile(target, [proposal]).edited.edits;
    return proposal.sites.flatMap(site => (site.reason ? [] : { ...site, suggest }));
  });
  return { sites: sites.toSorted((a, b) => a.start - b.start), fix: sure.edited.edits };
}

/** The edit of those proposals that compile and are wanted. How one is written depends on which others there are. */
function narrowed(
  target: TargetFile,
  proposals: Proposal[],
  isWanted: (proposal: Proposal, edit: FileEdit) => boolean,
): FileEdit {
  const edit = editFile(target, proposals);
  if (proposals.length === 0) return edit;
  const refused = refusedByCore(target.layout.file.fileName, new FormattedText(edit.edited), edit);
  const kept = proposals.filter(proposal => !refused.has(proposal) && isWanted(proposal, edit));
  return kept.length === proposals.length ? edit : narrowed(target, kept, isWanted);
}
