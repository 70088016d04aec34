import type { Node } from "@pathof/core";
import type { TreeNode } from "@pathof/estree";
import type TS from "typescript";
import { type Compiler, descendants } from "../../compiler";
import type { Range } from "../../text/edits";
import { Layout } from "../../text/layout";

/** One file as both TypeScript and the core see it. It asks the checker at once, and does not keep it. */
export class MacroSource extends Layout {
  readonly options: TS.CompilerOptions;
  /** What each name refers to. The list is empty for a name that does not resolve. */
  readonly references = new Map<TS.Identifier, TS.Declaration[]>();
  private readonly byEnd = new Map<number, TS.Node[]>();

  constructor(
    compiler: Compiler,
    file: TS.SourceFile,
    text: string,
    readonly markup: string,
    readonly comments: readonly Range[],
  ) {
    super(compiler.ts, file, text);
    this.options = compiler.options;
    for (const node of descendants(file)) {
      this.byEnd.set(node.end, [node, ...(this.byEnd.get(node.end) ?? [])]);
      if (!this.ts.isIdentifier(node)) continue;
      const symbol = referent(compiler, node);
      if (symbol !== null) this.references.set(node, symbol?.declarations ?? []);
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
    const found = this.byEnd.get(end!)?.find(each => each.getStart(this.file) === start);
    if (!found) throw new Error(`${this.file.fileName}: the two parsers disagree at offset ${start}`);
    return found as Found;
  }
}

/** Null for a name that refers to nothing: a declaration's own, a member's or a label. */
function referent({ ts, checker }: Compiler, name: TS.Identifier): TS.Symbol | undefined | null {
  const { parent } = name;
  if (ts.isExportSpecifier(parent)) return checker.getExportSpecifierLocalTargetSymbol(parent);
  if (ts.isShorthandPropertyAssignment(parent) && parent.name === name) {
    return checker.getShorthandAssignmentValueSymbol(parent);
  }
  const { name: own, propertyName, label } = parent as { name?: TS.Node; propertyName?: TS.Node; label?: TS.Node };
  const others = ts.isQualifiedName(parent) ? [parent.right] : [own, propertyName, label];
  return others.includes(name) ? null : checker.getSymbolAtLocation(name);
}
