import type * as BabelCore from "@babel/core";
import { expand, MACRO_MODULE } from "@pathof/core";
import { type TreeNode, TreeSyntax } from "@pathof/estree";
import { remove } from "./remove";
import { report } from "./report";
import { Writer } from "./write";

export type Babel = typeof BabelCore;

export function transform(babel: Babel, file: BabelCore.BabelFile, isRemovedByHost: (node: TreeNode) => boolean): void {
  // A tool that starts from a tree may give no source.
  if (file.code && !file.code.includes(MACRO_MODULE)) return;
  const expansion = expand(new TreeSyntax(file.path.node, babel.types.VISITOR_KEYS));
  if (expansion.diagnostics.length > 0) throw report(file, expansion.diagnostics);

  const writer = new Writer(babel.types);
  writer.apply(expansion.edits);
  remove((expansion.removals as TreeNode[]).filter(node => !isRemovedByHost(node)));
  // Later plugins rewrite a variable through the references that Babel has on record.
  if (writer.movedUserCode) file.path.scope.crawl();
}
