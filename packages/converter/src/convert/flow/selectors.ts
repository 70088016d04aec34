import { MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import type { Compiler } from "../../compiler";
import { moduleOf } from "../syntax/imports";
import { variableOf } from "./references";

/** Whether the macro gives the expression its value: `at.city`, `at(o => …)`, or a constant that holds one. */
export function isSelectorUse(compiler: Compiler, expression: TS.Node): boolean {
  const { ts } = compiler;
  if (!expression.getSourceFile().text.includes(MACRO_MODULE)) return false;
  const seen = new Set<TS.Node>();
  for (let node: TS.Node | undefined = expression; node && !seen.has(node);) {
    seen.add(node);
    if (ts.isIdentifier(node)) {
      const declaration: TS.Node | undefined = variableOf(compiler, node)?.declarations?.[0];
      const from = ts.findAncestor(declaration, ts.isImportDeclaration);
      if (from) return moduleOf(from) === MACRO_MODULE;
      node = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
    } else node = (node as { expression?: TS.Node }).expression;
  }
  return false;
}
