import { Kind, Node } from "@pathof/core";
import { endOf, field, isPair, lengthOf, nextSibling, NONE, parentOf, startOf } from "../cbor/reader";
import { CborWriter } from "../cbor/writer";
import { moveComments } from "../host/calls";
import { FIRST, SPAN, StatementTag } from "../tree/layout";
import { declarationOf, isList } from "../tree/shapes";
import { startOfStatement } from "../tree/span";
import { Splice } from "./splice";

/** Removes imports and declarators, and each declaration that is left empty. */
export function remove(nodes: Node[], splice: Splice, hasComments: boolean): void {
  const declarators: i32[] = [];
  const statements: i32[] = [];
  for (let i = 0; i < nodes.length; i++)
    (nodes[i].kind === Kind.Declarator ? declarators : statements).push(nodes[i].order);

  const losses = countByList(declarators);
  const items: i32[] = [];
  for (let i = 0; i < declarators.length; i++) {
    const list = parentOf(declarators[i]);
    if ((losses.get(list) as i32) < lengthOf(list)) items.push(declarators[i]);
    else if (declarators[i] === field(list, FIRST)) statements.push(declarationOf(declarators[i]));
  }

  statements.sort(ascending);
  for (let i = 0; i < statements.length; i++) {
    const statement = statements[i];
    const holder = parentOf(statement);
    if (!isList(holder) || isPair(field(holder, SPAN))) {
      const empty = new CborWriter(0).tag(StatementTag.Empty).pair(0, 0).finish();
      splice.overwrite(startOf(statement), endOf(statement), empty);
      continue;
    }
    items.push(statement);
    // A licence or a pragma is often written above the first import.
    const next = nextSibling(statement);
    if (hasComments && next !== NONE && startOfStatement(next) > 0)
      moveComments(startOfStatement(statement), startOfStatement(next));
  }
  removeFromLists(items, splice);
}

function removeFromLists(items: i32[], splice: Splice): void {
  const nothing = new CborWriter(0).finish();
  const losses = countByList(items);
  for (let i = 0; i < items.length; i++) {
    splice.overwrite(startOf(items[i]), endOf(items[i]), nothing);
    const list = parentOf(items[i]);
    if (!losses.has(list)) continue;
    const head = new CborWriter(0).array(lengthOf(list) - (losses.get(list) as i32)).finish();
    splice.overwrite(startOf(list), startOf(field(list, FIRST)), head);
    losses.delete(list);
  }
}

function countByList(items: i32[]): Map<i32, i32> {
  const counts = new Map<i32, i32>();
  for (let i = 0; i < items.length; i++) {
    const list = parentOf(items[i]);
    counts.set(list, counts.has(list) ? (counts.get(list) as i32) + 1 : 1);
  }
  return counts;
}

function ascending(a: i32, b: i32): i32 {
  return a - b;
}
