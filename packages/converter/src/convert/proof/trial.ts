import type TS from "typescript";
import type { TextEdit } from "../conversion";
import { isSelector, type Proposal } from "../proposal";
import { Refusal } from "../reasons";
import { type Draft, writeFile } from "../write/file";
import type { Layout } from "../../text/layout";
import { refusedByCore } from "./compile";
import { newProblems, type TypeProblem } from "../../check/errors";

const CANNOT_FIND_MODULE = 2307;

/**
 * Narrows a file's proposals down to those that prove themselves. A round is `nextText`, then `judge` with that text's
 * type errors. Most files take one. The edits that stand at the end are those of a round with no new error.
 */
export class Trial {
  edits: TextEdit[] = [];
  isOver = false;
  private readonly active: Set<Proposal>;
  /** Suspects that sit out while the others are tried. */
  private readonly held: Proposal[][] = [];
  private readonly proven = new Set<Proposal>();
  private draft: Draft | undefined;
  private passedText: string | undefined;
  /** The draft's errors, while the original is checked once more. */
  private doubted: TypeProblem[] | undefined;
  private hasDoubted = false;

  constructor(
    private readonly layout: Layout,
    proposals: Proposal[],
    private readonly problemsBefore: TypeProblem[],
  ) {
    this.active = new Set(proposals);
  }

  /** Undefined once the trial is over. */
  nextText(): string | undefined {
    if (this.doubted) return this.layout.file.text;
    while (!this.isOver) {
      if (this.active.size === 0) {
        this.pass([]);
        continue;
      }
      const proposals = [...this.active].toSorted((a, b) => a.sites[0].start - b.sites[0].start);
      const draft = (this.draft = writeFile(this.layout, proposals));
      const refused = refusedByCore(this.layout.file.fileName, draft, proposals);
      for (const [proposal, refusal] of refused) this.drop(proposal, refusal);
      if (refused.size > 0) continue;
      if (draft.edited.text !== this.passedText) return draft.edited.text;
      this.pass(draft.edited.edits);
    }
    return undefined;
  }

  judge(problems: TypeProblem[]): void {
    const { doubted } = this;
    this.doubted = undefined;
    if (doubted) this.problemsBefore.push(...newProblems(this.problemsBefore, problems, offset => offset));
    this.judgeDraft(doubted ?? problems);
  }

  private judgeDraft(problemsAfter: TypeProblem[]): void {
    const { edited } = this.draft!;
    const problems = newProblems(this.problemsBefore, problemsAfter, offset => edited.origin(offset).offset);
    if (problems.length === 0) {
      this.passedText = edited.text;
      return this.pass(edited.edits);
    }

    const missing = problems.find(
      ({ offset, code }) => code === CANNOT_FIND_MODULE && edited.origin(offset).edit?.isImport,
    );
    if (missing) return this.active.forEach(proposal => this.drop(proposal, new Refusal("no-macro")));

    // An error inside an edit may cause others further off, so those count only once it is gone.
    for (const blame of [this.ownersOf, this.neighbourOf]) {
      const guilty = new Map(problems.toReversed().flatMap(it => blame.call(this, it).map(one => [one, it] as const)));
      for (const [proposal, problem] of guilty) this.fail(proposal, problem);
      if (guilty.size > 0) return;
    }
    if (this.hasDoubted) return this.bisect(problems[0]);
    // Some errors come and go with the order in which a checker meets types, so the original may have this one too.
    this.hasDoubted = true;
    this.doubted = problemsAfter;
  }

  private pass(edits: readonly TextEdit[]): void {
    this.edits = edits.map(({ start, end, text }) => ({ start, end, text }));
    for (const proposal of this.active) this.proven.add(proposal);
    const next = this.held.pop();
    this.isOver = next === undefined;
    for (const proposal of next ?? []) this.active.add(proposal);
  }

  private ownersOf({ offset }: TypeProblem): Proposal[] {
    return this.draft!.edited.origin(offset).edit?.owners ?? [];
  }

  /** The one suspect in the smallest part of the error's statement that has any. */
  private neighbourOf(problem: TypeProblem): Proposal[] {
    const { ts, file } = this.layout;
    const { offset } = this.draft!.edited.origin(problem.offset);
    const suspects = this.suspects();
    for (let node = nodeAt(file, offset); node !== file && !ts.isBlock(node); node = node.parent) {
      const { pos, end } = node;
      const near = suspects.filter(({ sites }) => sites.some(site => pos <= site.start && site.end <= end));
      if (near.length > 0) return near.length === 1 ? near : [];
    }
    return [];
  }

  /** Only a path with an index or a dynamic key has another type than its string, so those are suspected first. */
  private bisect(problem: TypeProblem): void {
    const suspects = this.suspects();
    if (suspects.length === 1) return this.fail(suspects[0], problem);
    const likely = suspects.filter(
      it => !isSelector(it) || it.paths.some(({ steps }) => steps.some(({ key }) => typeof key !== "string")),
    );
    const half = likely.length > 0 && likely.length < suspects.length ? likely : suspects.slice(suspects.length >> 1);
    for (const proposal of half) this.active.delete(proposal);
    this.held.push(half);
  }

  private suspects(): Proposal[] {
    const unproven = [...this.active].filter(proposal => !this.proven.has(proposal));
    return unproven.length > 0 ? unproven : [...this.active];
  }

  /** A selector that has both a witness and a name for its model gets to try the other. */
  private fail(proposal: Proposal, { message }: TypeProblem): void {
    if (!isSelector(proposal) || !proposal.witness || !(proposal.bound ?? proposal.name)) {
      return this.drop(proposal, new Refusal("type-error", message));
    }
    this.proven.delete(proposal);
    if (this.draft!.witnessed.has(proposal)) proposal.witness = undefined;
    else proposal.bound = proposal.name = undefined;
  }

  private drop(proposal: Proposal, refusal: Refusal): void {
    this.active.delete(proposal);
    for (const site of proposal.sites) if (!site.reason) refusal.record(site);
  }
}

function nodeAt(parent: TS.Node, offset: number): TS.Node {
  const child = parent.forEachChild(node => (node.pos <= offset && offset < node.end ? node : undefined));
  return child ? nodeAt(child, offset) : parent;
}
