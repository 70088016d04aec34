// The build removes the macro's imports and bound selectors from a component's scripts, so its markup cannot use them.
import { type Expansion, usedInMarkup } from "@pathof/core";
import type { TreeNode } from "@pathof/estree";
import type { Component, Use } from "./component";

export interface Problem {
  message: string;
  offset: number;
}

/** Those of the removed variables that markup can see: the ones at the top of a script. */
export function seenByMarkup({ variables }: Expansion): TreeNode[] {
  return (variables as TreeNode[]).filter(isTopLevel);
}

/** The errors for the markup's uses of what this expansion of the scripts removes, in source order. */
export function problemsInMarkup(component: Pick<Component, "usesInMarkup">, expansion: Expansion): Problem[] {
  const names = new Set(seenByMarkup(expansion).map(variable => variable.text()));
  const uses = names.size > 0 ? component.usesInMarkup([...names]) : [];
  return uses.toSorted((a, b) => a.offset - b.offset).map(problemOf);
}

export function problemOf({ name, offset }: Use): Problem {
  return { message: usedInMarkup(name), offset };
}

function isTopLevel(variable: TreeNode): boolean {
  let declaration = variable;
  while (declaration.up && !declaration.host.type.endsWith("Declaration")) declaration = declaration.up;
  return declaration.up?.host.type === "Program";
}
