import type { BabelFile, types } from "@babel/core";
import { Kind, type Node } from "@pathof/core";
import { type TreeNode, TreeSyntax } from "@pathof/estree";

/** Other plugins may have changed Babel's tree, so the source serves only to quote a node that still has its offsets. */
export class BabelSyntax extends TreeSyntax {
  constructor(
    private readonly file: BabelFile,
    visitorKeys: typeof types.VISITOR_KEYS,
    private readonly isFirst: boolean,
  ) {
    super(file.path.node, visitorKeys);
  }

  runsFirst(): boolean {
    return this.isFirst;
  }

  sourceOf(node: Node): string | null {
    if (node.kind === Kind.Identifier) return super.sourceOf(node);
    const { start, end } = (node as TreeNode).host;
    return this.file.code && typeof start === "number" ? this.file.code.slice(start, end as number) : null;
  }
}
