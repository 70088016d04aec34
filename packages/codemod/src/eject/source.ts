// One file as both TypeScript and the core see it, and which of its text will be gone.
import type { Node } from "@pathof/core";
import type { TreeNode } from "@pathof/estree";
import type TS from "typescript";
import type { TypeScript } from "../projects/compiler";

export class Source {
  /** Names that something other than the file's own code uses: a printed type, or a component's markup. */
  readonly namesInUse = new Set<string>();
  /** The declarations, and parts of declarations, that go. */
  readonly removed = new Set<TS.Node>();
  readonly identifiers: TS.Identifier[] = [];
  readonly strings: TS.StringLiteral[] = [];
  readonly checker: TS.TypeChecker;
  private readonly byEnd = new Map<number, TS.Node[]>();
  private readonly dropped: Uint8Array;

  /** `text` is the whole file. For a component, `file` has only its scripts, at the same offsets. */
  constructor(
    readonly ts: TypeScript,
    readonly program: TS.Program,
    readonly file: TS.SourceFile,
    readonly text: string,
  ) {
    // This also gives the nodes their parents.
    this.checker = program.getTypeChecker();
    this.dropped = new Uint8Array(text.length);
    const pending: TS.Node[] = [file];
    for (const node of pending) {
      if (ts.isIdentifier(node)) this.identifiers.push(node);
      else if (ts.isStringLiteral(node)) this.strings.push(node);
      this.byEnd.set(node.end, [node, ...(this.byEnd.get(node.end) ?? [])]);
      ts.forEachChild(node, child => void pending.push(child));
    }
  }

  get hasTypes(): boolean {
    return /\.[cm]?tsx?$/.test(this.file.fileName);
  }

  get isComponent(): boolean {
    return this.file.text !== this.text;
  }

  /** The innermost of TypeScript's nodes in the same place. */
  nodeFor<Found extends TS.Node = TS.Expression>(node: Node | null): Found {
    const { start, end } = (node as TreeNode).host;
    const found = this.byEnd.get(end as number)?.find(each => each.getStart(this.file) === start);
    if (!found) throw new Error(`${this.file.fileName}: the two parsers disagree at offset ${start}`);
    return found as Found;
  }

  drop(node: TS.Node): void {
    this.dropped.fill(1, node.getStart(this.file), node.end);
  }

  /** Takes the statement too, once nothing is left in it. */
  remove(node: TS.Node): void {
    const { ts } = this;
    this.removed.add(node);
    this.drop(node);
    const list = node.parent;
    if (!ts.isVariableDeclarationList(list) || !list.declarations.every(each => this.removed.has(each))) return;
    this.removed.add(ts.isVariableStatement(list.parent) ? list.parent : list);
  }

  /** Gives some of the text, which then counts as staying. */
  keep(start: number, end: number): string {
    this.dropped.fill(0, start, end);
    return this.text.slice(start, end);
  }

  isDropped(offset: number): boolean {
    return this.dropped[offset] === 1;
  }

  useNamesIn(text: string): void {
    for (const [name] of text.matchAll(/[\p{ID_Continue}$]+/gu)) this.namesInUse.add(name);
  }

  /** Without parentheses, `!` and assertions. */
  unwrap(node: TS.Expression): TS.Expression {
    const { ts } = this;
    const isWrapper =
      ts.isParenthesizedExpression(node) ||
      ts.isNonNullExpression(node) ||
      ts.isAssertionExpression(node) ||
      ts.isSatisfiesExpression(node);
    return isWrapper ? this.unwrap(node.expression) : node;
  }
}
