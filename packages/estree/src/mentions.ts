// Finds the identifiers and strings that have a given text.
import { Kind } from "@pathof/core";
import { endOf, startOf } from "./host";
import { type TreeNode, walk } from "./node";

/** After this many, one walk over everything is cheaper than more passes over the source. */
const MAX_SEARCHES = 12;
/** A name with an escape is not found by its text, and a decorator can lie outside the range of its node. */
const HIDES_NAMES = /\\u|@(?<![\w"'`]@)[^"'`]/;

export class Mentions {
  private index: Map<string, TreeNode[]> | undefined = undefined;
  private searches = 0;

  /** Given the source that the tree is true to, it enters only nodes whose range holds the text, which is a small part. */
  constructor(
    private readonly root: TreeNode,
    private readonly source: string | undefined,
  ) {
    if (source !== undefined && HIDES_NAMES.test(source)) this.searches = MAX_SEARCHES;
  }

  of(text: string): TreeNode[] {
    if (this.source !== undefined && this.searches++ < MAX_SEARCHES) return this.search(this.source, text);
    this.index ??= this.indexAll();
    return this.index.get(text) ?? [];
  }

  private search(source: string, text: string): TreeNode[] {
    const offsets: number[] = [];
    for (let at = source.indexOf(text); at >= 0; at = source.indexOf(text, at + 1)) offsets.push(at);
    const found: TreeNode[] = [];
    if (offsets.length === 0) return found;
    walk(
      this.root,
      node => hasText(node) && node.text() === text && found.push(node),
      ({ host }) => firstFrom(offsets, startOf(host) as number) < (endOf(host) as number),
    );
    return found;
  }

  private indexAll(): Map<string, TreeNode[]> {
    const index = new Map<string, TreeNode[]>();
    let order = 0;
    walk(this.root, node => {
      // Nodes that other plugins have made or moved have no offsets to be ordered by.
      if (this.source === undefined) node.order = order++;
      if (!hasText(node)) return;
      const known = index.get(node.text());
      if (known) known.push(node);
      else index.set(node.text(), [node]);
    });
    return index;
  }
}

function hasText({ kind }: TreeNode): boolean {
  return kind === Kind.Identifier || kind === Kind.String;
}

function firstFrom(sorted: number[], least: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < least) low = middle + 1;
    else high = middle;
  }
  return sorted[low] ?? Infinity;
}
