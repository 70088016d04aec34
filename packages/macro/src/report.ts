import type { BabelFile } from "@babel/core";
import type { Node } from "@babel/types";
import type { Diagnostic } from "@pathof/core";
import { joinErrors, type TreeNode } from "@pathof/estree";

declare const console: { warn(text: string): void };

interface Framing {
  buildCodeFrameError(node: Node, message: string): Error;
}

export function report(file: BabelFile, diagnostics: Diagnostic[]): Error {
  // babel-plugin-macros passes an error of this name on as it is. Vite and webpack read `loc`.
  const start = located(diagnostics[0].node as TreeNode).loc?.start;
  return Object.assign(new SyntaxError(framed(file, diagnostics)), {
    name: "MacroError",
    loc: start && { line: start.line, column: start.column },
  });
}

/** Babel has no channel for warnings. */
export function warn(file: BabelFile, warnings: Diagnostic[]): void {
  if (warnings.length > 0) console.warn(`${file.opts.filename ?? "unknown file"}: ${framed(file, warnings)}`);
}

function framed(file: BabelFile, diagnostics: Diagnostic[]): string {
  return joinErrors(
    diagnostics,
    ({ node, message }) => (file as unknown as Framing).buildCodeFrameError(located(node as TreeNode), message).message,
  );
}

/** A node that another plugin made has no place of its own. */
function located(node: TreeNode): Node {
  let nearest = node;
  while (!(nearest.host as Node).loc && nearest.up) nearest = nearest.up;
  return nearest.host as Node;
}
