import { type HostNode, type TreeNode, TreeSyntax } from "@pathof/estree";
import { visitorKeys } from "oxc-parser";
import type { Use } from "./component";

const MARK = "the variables around the statements";

/** Where the statements refer to one of these names without having declared it. */
export function freeUses(statements: HostNode[], names: string[]): Use[] {
  // The resolver starts from a declaration, so it reads `let [...names] = MARK; { ...statements }`.
  const id = { type: "ArrayPattern", elements: names.map(name => ({ type: "Identifier", name })) };
  const declarations = [{ type: "VariableDeclarator", id, init: { type: "Literal", value: MARK } }];
  const body = [
    { type: "VariableDeclaration", kind: "let", declarations },
    { type: "BlockStatement", body: statements },
  ];
  const program = { type: "Program", sourceType: "module", body };
  const syntax = new TreeSyntax(program, visitorKeys);
  return syntax
    .namesIn(syntax.stringsEqualTo(MARK)[0].parent())
    .flatMap(variable => syntax.occurrencesOf(variable).filter(use => !use.is(variable)))
    .map(use => ({ name: use.text(), offset: (use as TreeNode).host.start as number }));
}
