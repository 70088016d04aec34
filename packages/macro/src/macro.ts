import type { PluginPass } from "@babel/core";
import type { TreeNode } from "@pathof/estree";
import { Kind, Part } from "@pathof/core";
import { accessorof, conditionof, nameof, pathof } from "./guard";
import { type Babel, transform } from "./transform";

interface MacroCall {
  babel: Babel;
  state: PluginPass;
  isBabelMacrosCall?: boolean;
}

const transformed = new WeakSet<object>();

/** babel-plugin-macros calls this once for each import. Its lists of references miss some, so they go unused. */
function macro(call?: MacroCall): void {
  // A resolver that ignores `exports` hands this file to the running program.
  if (!call?.isBabelMacrosCall) pathof();
  else if (!transformed.has(call.state.file)) {
    transformed.add(call.state.file);
    transform(call.babel, call.state.file, { runsFirst: false, isRemovedByHost });
  }
}

/** It still has to visit the file's other imports of the macro, and removes each afterwards. */
function isRemovedByHost(node: TreeNode): boolean {
  if (node.kind !== Kind.Declarator) return node.host.type === "ImportDeclaration";
  const callee = node.part(Part.Value).part(Part.Callee);
  return callee.kind === Kind.Identifier && callee.text() === "require";
}

// The first two members are all that its `createMacro` would add.
export default Object.assign(macro, pathof, {
  isBabelMacro: true,
  options: {},
  pathof,
  nameof,
  accessorof,
  conditionof,
});
