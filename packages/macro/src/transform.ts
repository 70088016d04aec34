import type * as BabelCore from "@babel/core";
import { expand, MACRO_MODULE } from "@pathof/core";
import type { TreeNode } from "@pathof/estree";
import { recordMovedReferences } from "./references";
import { remove } from "./remove";
import { report, warn } from "./report";
import { BabelSyntax } from "./syntax";
import { Writer } from "./write";

export type Babel = typeof BabelCore;

/** What differs between the plugin and the macro. */
export interface Route {
  runsFirst: boolean;
  isRemovedByHost(node: TreeNode): boolean;
}

export function transform(babel: Babel, file: BabelCore.BabelFile, route: Route): void {
  // A tool that starts from a tree may give no source.
  if (file.code && !file.code.includes(MACRO_MODULE)) return;
  const expansion = expand(new BabelSyntax(file, babel.types.VISITOR_KEYS, route.runsFirst));
  if (expansion.diagnostics.length > 0) throw report(file, expansion.diagnostics);
  warn(file, expansion.warnings);

  const writer = new Writer(babel.types);
  writer.apply(expansion.edits);
  remove(expansion.removals as TreeNode[], route.isRemovedByHost);
  if (writer.movedUserCode) recordMovedReferences(file.path);
}
