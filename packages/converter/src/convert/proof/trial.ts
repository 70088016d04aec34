import type { TypeProblem } from "../../check/errors";
import type { Attempt } from "../../check/rounds";
import { silencesTypeErrors } from "../../text/directives";
import type { EditedText, TextEdit } from "../../text/edits";
import type { FormattedText } from "../../text/formatted";
import { isSelector, type Proposal } from "../plan/proposal";
import { Refusal } from "../reasons";
import { nodeAt } from "../syntax/scopes";
import { editFile, type FileEdit } from "../write/file";
import type { OwnedEdit, TargetFile } from "../write/target";
import { refusedByCore } from "./compile";

type Draft = FormattedText<OwnedEdit>;

/** A type error that a draft adds or hides. */
interface Fault {
  message: string;
  /** In the original text. */
  offset: number;
  /** The proposals whose own text it is in. */
  owners: Proposal[];
}

/** Each check takes a program. An error that no edit explains could otherwise cost several for every site. */
const MOST_FAILURES = 12;

/** "Declared but never used", which is rightly gone once a binding names that type. */
const UNUSED_NAME_CODES = new Set([6133, 6192, 6196]);

/** Narrows a file's proposals down to those that prove themselves. Most files take one draft, and no type check. */
export class Trial implements Attempt<OwnedEdit> {
  readonly fileName: string;
  readonly mindsHiddenErrors = true;
  accepted: Draft | undefined;
  private isOver = false;
  private readonly active: Set<Proposal>;
  /** Proposals that are set aside, to find out whether an error is theirs or the others'. */
  private readonly held: Proposal[][] = [];
  private readonly proven = new Set<Proposal>();
  private fileEdit: FileEdit | undefined;
  private failures = 0;

  constructor(
    private readonly target: TargetFile,
    proposals: Proposal[],
  ) {
    this.fileName = target.layout.file.fileName;
    this.active = new Set(proposals);
  }

  /** What gives the accepted text, with its formatting. */
  get edits(): TextEdit[] {
    const { accepted } = this;
    return accepted ? [{ start: 0, end: accepted.edited.original.length, text: accepted.text }] : [];
  }

  next(): EditedText<OwnedEdit> | undefined {
    while (!this.isOver) {
      const proposals = [...this.active].toSorted((a, b) => a.sites[0].start - b.sites[0].start);
      if (proposals.length === 0) {
        this.pass(undefined);
        continue;
      }
      this.fileEdit = editFile(this.target, proposals);
      if (this.fileEdit.edited.text !== this.accepted?.edited.text) return this.fileEdit.edited;
      this.pass(this.accepted);
    }
    return undefined;
  }

  needsCheck(draft: Draft): boolean {
    const { unsure } = this.fileEdit!;
    const refused = refusedByCore(this.fileName, draft, this.fileEdit!);
    for (const [proposal, refusal] of refused) this.drop(proposal, refusal);
    if (refused.size > 0) return false;
    if (draft.heldByDirectives.length > 0) {
      this.spareDirectives(draft);
      return false;
    }
    if (unsure.size > 0 || (draft.text !== draft.edited.text && silencesTypeErrors(draft.text))) return true;
    this.pass(draft);
    return false;
  }

  judge(draft: Draft, added: TypeProblem[], hidden: TypeProblem[]): void {
    const faults: Fault[] = [
      ...added.map(({ message, offset }) => {
        const origin = draft.origin(offset);
        return { message, offset: origin.offset, owners: origin.edit?.owners ?? [] };
      }),
      ...hidden
        .filter(({ code }) => !UNUSED_NAME_CODES.has(code))
        .map(({ message, offset }) => ({ message: `it would hide ${message}`, offset, owners: [] })),
    ];
    if (faults.length === 0) return this.pass(draft);
    if (++this.failures === MOST_FAILURES) return this.giveUp(new Refusal("type-error", faults[0].message));
    if (this.dropTypeArguments(faults)) return;
    // An error inside an edit may cause others further off, so those count only once it is gone.
    for (const blame of [({ owners }: Fault) => owners, ({ offset }: Fault) => this.neighbourOf(offset)]) {
      const guilty = new Map(faults.toReversed().flatMap(it => blame(it).map(one => [one, it] as const)));
      for (const [proposal, fault] of guilty) this.fail(proposal, fault);
      if (guilty.size > 0) return;
    }
    this.bisect(suspect => this.fail(suspect, faults[0]));
  }

  /** A form's new type argument is the likeliest cause of an error in its function, and no selector needs it. */
  private dropTypeArguments(faults: Fault[]): boolean {
    const names = [...this.active].flatMap(it => (isSelector(it) && it.name?.edit?.optionalIn ? it.name : []));
    const near = names.filter(({ edit }) =>
      faults.some(({ offset }) => edit!.optionalIn!.start <= offset && offset < edit!.optionalIn!.end),
    );
    for (const name of near.length > 0 ? near : names) name.edit = undefined;
    return names.length > 0;
  }

  /** Leaves the strings whose selectors would make the file fail its formatter. */
  private spareDirectives(draft: Draft): void {
    const refusal = new Refusal("directive");
    const guilty = draft.heldByDirectives.flatMap(line => draft.editsOnLine(line)).flatMap(({ owners }) => owners);
    for (const proposal of guilty) this.drop(proposal, refusal);
    if (guilty.length > 0) return;
    // An edit on another line is the cause, as when it makes the formatter indent a callback further.
    if (++this.failures === MOST_FAILURES) this.giveUp(refusal);
    else this.bisect(suspect => this.drop(suspect, refusal));
  }

  /** Keeps the last text that passed, and leaves every other site as a string. */
  private giveUp(refusal: Refusal): void {
    const accepted = new Set(this.accepted?.edited.edits.flatMap(({ owners }) => owners));
    for (const proposal of [...this.active, ...this.held.flat(), ...this.proven]) {
      if (!accepted.has(proposal)) this.drop(proposal, refusal);
    }
    this.isOver = true;
  }

  private pass(draft: Draft | undefined): void {
    this.accepted = draft;
    for (const proposal of this.active) this.proven.add(proposal);
    const next = this.held.pop();
    this.isOver = next === undefined;
    for (const proposal of next ?? []) this.active.add(proposal);
  }

  /** The one suspect in the smallest part of the error's statement that has any. */
  private neighbourOf(offset: number): Proposal[] {
    const { ts, file } = this.target.layout;
    const suspects = this.suspects();
    for (let node = nodeAt(file, offset); node !== file && !ts.isBlock(node); node = node.parent) {
      const { pos, end } = node;
      const near = suspects.filter(({ sites }) => sites.some(site => pos <= site.start && site.end <= end));
      if (near.length > 0) return near.length === 1 ? near : [];
    }
    return [];
  }

  /** Sets half of the suspects aside for the next round: first those that were not sure to keep their types. */
  private bisect(onFound: (guilty: Proposal) => void): void {
    const suspects = this.suspects();
    if (suspects.length === 1) return onFound(suspects[0]);
    const likely = suspects.filter(proposal => this.fileEdit!.unsure.has(proposal));
    const half = likely.length > 0 && likely.length < suspects.length ? likely : suspects.slice(suspects.length >> 1);
    for (const proposal of half) this.active.delete(proposal);
    this.held.push(half);
  }

  private suspects(): Proposal[] {
    const unproven = [...this.active].filter(proposal => !this.proven.has(proposal));
    return unproven.length > 0 ? unproven : [...this.active];
  }

  /** A selector that has another way to its model gets to try that. */
  private fail(proposal: Proposal, { message }: Fault): void {
    if (isSelector(proposal)) {
      proposal[this.fileEdit!.ways.get(proposal)!] = undefined;
      this.proven.delete(proposal);
      if (proposal.name ?? proposal.witness ?? proposal.closures) return;
    }
    this.drop(proposal, new Refusal("type-error", message));
  }

  private drop(proposal: Proposal, refusal: Refusal): void {
    this.active.delete(proposal);
    for (const site of proposal.sites) if (!site.reason) refusal.record(site);
  }
}
