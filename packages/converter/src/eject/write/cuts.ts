import type TS from "typescript";
import { isDirective } from "../../text/directives";
import type { Range } from "../../text/edits";
import type { MacroSource } from "../read/macro-source";

/** Which of a file's text is gone in one draft. */
export class Cuts {
  /** The declarations, and parts of declarations, that go. */
  readonly removed = new Set<TS.Node>();
  /** The words of the types that the draft adds. */
  readonly namesInUse = new Set<string>();
  private readonly dropped: Uint8Array;

  constructor(readonly source: MacroSource) {
    this.dropped = new Uint8Array(source.text.length);
  }

  drop(node: TS.Node): void {
    this.dropped.fill(1, node.getStart(), node.end);
  }

  /** Takes the statement too, once nothing is left in it. */
  remove(node: TS.Node): void {
    const { ts } = this.source;
    this.removed.add(node);
    this.drop(node);
    const list = node.parent;
    if (ts.isVariableDeclarationList(list) && list.declarations.every(each => this.removed.has(each))) {
      this.remove(ts.isVariableStatement(list.parent) ? list.parent : list);
    }
  }

  /** Gives a part of the text to repeat in a replacement. The names in it count as used again. */
  keep(start: number, end: number): string {
    this.dropped.fill(0, start, end);
    return this.source.text.slice(start, end);
  }

  isDropped(node: TS.Node): boolean {
    return this.dropped[node.end - 1] === 1;
  }

  /** The comments inside this part of the text, as block comments that can follow its replacement. */
  commentsIn({ start, end }: Range, isKept: (offset: number) => boolean = () => false): string {
    const { comments, text } = this.source;
    if (!/\/[/*]/.test(text.slice(start, end))) return "";
    return comments
      .filter(each => start < each.start && each.end <= end && !isKept(each.start))
      .map(each => text.slice(each.start, each.end))
      .filter(comment => !isDirective(comment))
      .map(comment => (comment[1] === "*" ? comment : `/* ${comment.slice(2).trim().replaceAll("*/", "* /")} */`))
      .join(" ");
  }

  useNamesIn(text: string): void {
    for (const [name] of text.matchAll(/[\p{ID_Continue}$]+/gu)) this.namesInUse.add(name);
  }
}
