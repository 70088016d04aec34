// The linter's tree, as the core reads it.
import { expand, type Expansion, MACRO_MODULE, type Node } from "@pathof/core";
import { type TreeNode, TreeSyntax } from "@pathof/estree";
import type { Rule, SourceCode } from "eslint";
import { scriptsOf } from "./components";

export function namesMacro(sourceCode: SourceCode): boolean {
  return sourceCode.text.includes(MACRO_MODULE);
}

export function expansionOf(sourceCode: SourceCode): Expansion {
  return expand(new TreeSyntax(scriptsOf(sourceCode), sourceCode.visitorKeys, sourceCode.text));
}

export function lintedNode(node: Node): Rule.Node {
  return (node as TreeNode).host as Rule.Node;
}
