import type { BabelFile } from "@babel/core";
import type { Node } from "@babel/types";
import type { Diagnostic } from "@pathof/core";
import { joinErrors, type TreeNode } from "@pathof/estree";

interface Framing {
  buildCodeFrameError(node: Node, message: string): Error;
}

export function report(file: BabelFile, diagnostics: Diagnostic[]): Error {
  const text = joinErrors(
    diagnostics,
    ({ node, message }) => (file as unknown as Framing).buildCodeFrameError(located(node as TreeNode), message).message,
  );
  // babel-plugin-macros passes an error of this name on as it is. Vite and webpack read `loc`.
  const start = located(diagnostics[0].node as TreeNode).loc?.start;
  return Object.assign(new SyntaxError(text), {
    name: "MacroError",
    loc: start && { line: start.line, column: start.column },
  });
}

/** A node that another plugin made has no place of its own. */
function located(node: TreeNode): Node {
  let nearest = node;
  while (!(nearest.host as Node).loc && nearest.up) nearest = nearest.up;
  return nearest.host as Node;
}
