// The search for one file's ejected text: each draft adds assertions where the last one had new type errors.
import { MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import type { TypeProblem } from "../check/errors";
import type { Attempt } from "../check/rounds";
import { descendants } from "../compiler";
import { EditedText, type Range } from "../text/edits";
import type { FormattedText } from "../text/formatted";
import { suspectCalls } from "./blame";
import { TypingLevel } from "./plan/assertions";
import type { FilePlan } from "./plan/file";
import { parse, scriptOf } from "./read/script";
import type { MacroSource } from "./read/macro-source";
import { writeFile } from "./write/file";

/** An unused declaration, parameter or directive. No assertion mends those. */
const UNUSED = new Set([2578, 6133, 6192, 6196, 6198, 6199]);

/** Something in a file's new text that its author should look at. */
export interface Leftover extends Range {
  reason: "new-type-error" | "still-imported" | "unused";
  detail?: string;
}

export class Ejection implements Attempt {
  /** Stays undefined if no draft parses. */
  accepted: FormattedText | undefined;
  private problems: TypeProblem[] = [];
  private unused: TS.Identifier[] = [];
  private unusedInDraft: TS.Identifier[] = [];
  private isOver = false;

  constructor(
    readonly path: string,
    readonly source: MacroSource,
    readonly plan: FilePlan,
    /** How many the original has that Oxc recovers from. A draft may have no more. */
    private readonly syntaxErrors: number,
  ) {}

  get fileName(): string {
    return this.source.file.fileName;
  }

  next(): EditedText | undefined {
    if (this.isOver) return undefined;
    const { edits, unused } = writeFile(this.source, this.plan);
    this.unusedInDraft = unused;
    return new EditedText(this.source.text, edits);
  }

  needsCheck({ text }: FormattedText): boolean {
    const script = scriptOf(this.path, text, this.source.text);
    this.isOver = !script || parse(script).errors.length > this.syntaxErrors;
    return !this.isOver;
  }

  judge(draft: FormattedText, problems: TypeProblem[]): void {
    if (!this.accepted || problems.length < this.problems.length) {
      [this.accepted, this.problems, this.unused] = [draft, problems, this.unusedInDraft];
    }
    const blamed = problems
      .filter(({ code }) => !UNUSED.has(code))
      .flatMap(({ offset, length }) => {
        const [start, end] = [offset, offset + length].map(each => draft.origin(each).offset);
        return suspectCalls(this.source, this.plan.calls, { start, end });
      });
    const raised = new Set(blamed.filter(({ typing }) => typing < TypingLevel.Cast));
    for (const call of raised) call.typing++;
    this.isOver = raised.size === 0;
  }

  leftovers(draft: FormattedText): Leftover[] {
    const { ts, file, hasTypes, options } = this.source;
    const errors = this.problems.map(typeError);
    if (this.unused.length === 0 && !draft.text.includes(MACRO_MODULE)) return errors;

    const { code } = scriptOf(this.path, draft.text, this.source.text)!;
    const nodes = [...descendants(ts.createSourceFile(file.fileName, code, ts.ScriptTarget.Latest, true))];
    const rangeOf = (node: TS.Node): Range => ({ start: node.getStart(), end: node.end });
    const namesModule = [ts.isImportDeclaration, ts.isExportDeclaration, ts.isModuleDeclaration];
    const imports = nodes
      .filter(node => ts.isStringLiteral(node) && node.text === MACRO_MODULE)
      .filter(({ parent }) => namesModule.some(is => is(parent)) || ts.isImportTypeNode(parent.parent))
      .map(({ parent }): Leftover => ({ reason: "still-imported", ...rangeOf(parent) }));

    const unused = this.unused.map((old): Leftover => {
      const same = nodes.filter(node => ts.isIdentifier(node) && node.text === old.text);
      // The formatter may have moved an import.
      const name = same.find(node => draft.origin(node.getStart()).offset === old.getStart()) ?? same[0];
      const isStripped = hasTypes && !options.verbatimModuleSyntax && ts.findAncestor(old, ts.isImportClause);
      const detail = isStripped ? "TypeScript strips an unused import, and may no longer load this module" : undefined;
      return { reason: "unused", ...rangeOf(name), detail };
    });
    const isListed = ({ start }: Range): boolean => errors.some(error => error.start <= start && start < error.end);
    return [...errors, ...imports, ...unused.filter(each => !isListed(each))];
  }
}

export function typeError({ offset, length, message }: TypeProblem): Leftover {
  return { reason: "new-type-error", start: offset, end: offset + length, detail: message };
}
