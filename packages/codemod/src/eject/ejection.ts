// One file on its way out: its best text so far, and the next one to try.
import { applyEdits, type TextEdit } from "@pathof/converter";
import { type Expansion, MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import type { Change } from "../changes";
import { shownPath } from "../files/paths";
import type { TypeScript } from "../projects/compiler";
import { type Left, leftAt } from "../report/report";
import { isInferredFrom, Typing } from "./assertions";
import { newErrors, suspects } from "./errors";
import { rewrite } from "./rewrite";
import type { Script } from "./script";
import { Source } from "./source";
import { type Site, sitesOf } from "./write";

export class Ejection {
  /** Whether another file may see a type change. */
  readonly showsTypes: boolean;
  private readonly sites: Site[];
  private edits: TextEdit[];
  private best: { edits: TextEdit[]; left: Left[] } | undefined;
  private isSettled = false;

  constructor(
    private readonly ts: TypeScript,
    private readonly program: TS.Program,
    private readonly path: string,
    private readonly before: string,
    private readonly script: Script,
    private readonly expansion: Expansion,
  ) {
    const source = this.source();
    this.sites = sitesOf(source, expansion.edits);
    this.edits = rewrite(source, expansion, this.sites);
    this.showsTypes = this.sites.some(({ call }) => isInferredFrom(source, call));
  }

  get name(): string {
    return this.script.name;
  }

  /** For the next program. */
  code(): string {
    return applyEdits(this.script.code, this.isSettled && this.best ? this.best.edits : this.edits);
  }

  /** Judges `code()` by a program that has it. True if there is then something else to try. */
  judge(after: TS.Program): boolean {
    if (this.isSettled) return false;
    const errors = newErrors(this.program, after, this.name, this.edits);
    const left = [...errors.map(error => typeError(this.ts, error)), ...this.mentions(after)];
    if (!this.best || left.length < this.best.left.length) {
      const file = shownPath(this.path);
      this.best = { edits: this.edits, left: left.map(each => ({ ...each, file })) };
    }

    const source = errors.length > 0 ? this.source() : undefined;
    const blamed = new Set(source && errors.flatMap(error => suspects(source, error, this.sites, this.edits)));
    const raised = [...blamed].filter(({ typing }) => typing < Typing.Cast);
    for (const site of raised) site.typing++;
    this.isSettled = raised.length === 0;
    if (!this.isSettled) this.edits = rewrite(this.source(), this.expansion, this.sites);
    return !this.isSettled;
  }

  change(): Change {
    const { edits, left } = this.best as NonNullable<Ejection["best"]>;
    const after = applyEdits(this.before, edits);
    return { path: this.path, before: this.before, after, sites: this.sites.length, left, leftIn: "after" };
  }

  private source(program = this.program): Source {
    const source = new Source(this.ts, program, program.getSourceFile(this.name) as TS.SourceFile, this.before);
    source.useNamesIn(this.script.markup);
    return source;
  }

  private mentions(after: TS.Program): Left[] {
    const { ts } = this;
    if (!after.getSourceFile(this.name)?.text.includes(MACRO_MODULE)) return [];
    const { file, strings } = this.source(after);
    const namesModule = [ts.isImportDeclaration, ts.isExportDeclaration, ts.isModuleDeclaration];
    return strings
      .filter(({ text }) => text === MACRO_MODULE)
      .filter(({ parent }) => namesModule.some(is => is(parent)) || ts.isImportTypeNode(parent.parent))
      .map(({ parent }) => leftAt(file, parent.getStart(), parent.end, "still-imported"));
  }
}

export function typeError(ts: TypeScript, { file, start = 0, length = 0, messageText }: TS.Diagnostic): Left {
  const [message] = ts.flattenDiagnosticMessageText(messageText, "\n").split("\n");
  return leftAt(file as TS.SourceFile, start, start + length, "new-type-error", message);
}
