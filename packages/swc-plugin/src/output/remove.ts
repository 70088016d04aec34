import { Kind, mustStayInPlace, Node } from "@pathof/core";
import {
  endOf,
  field,
  firstOfPair,
  isPair,
  lengthOf,
  nextSibling,
  NONE,
  parentOf,
  secondOfPair,
  startOf,
  tagAt,
  tagCount,
} from "../cbor/reader";
import { CborWriter } from "../cbor/writer";
import { commentsBefore, moveCommentsAfter, moveCommentsBefore } from "../host/calls";
import { Block, FIRST, ItemTag, SPAN, StatementTag, Wrapper } from "../tree/layout";
import { declarationOf, isList, isString, isTagged } from "../tree/shapes";
import { spanOfStatement } from "../tree/span";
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
    const remains = takeOut(statements[i], hasComments);
    if (remains === Remains.Nothing) items.push(statements[i]);
    else leave(remains, statements[i], splice);
  }
  removeFromLists(items, splice);
}

const enum Remains {
  Nothing,
  EmptyStatement,
  /** For what must outlast SWC's later passes, some of which drop empty statements. */
  EmptyBlock,
}

/** Passes the statement's comments on where it can. */
function takeOut(statement: i32, hasComments: boolean): Remains {
  if (isLoopHead(statement)) return Remains.Nothing;
  const holder = parentOf(statement);
  const isBody = !isList(holder) || isPair(field(holder, SPAN));
  if (isBody || nextSibling(statement) === NONE) return Remains.EmptyStatement;
  if (isStringStatement(nextSibling(statement))) return Remains.EmptyBlock;

  // Turbopack keeps the comments, but does not let a plugin see or move them.
  const next = spanOfStatement(nextSibling(statement));
  if (!hasComments || firstOfPair(next) === 0) return Remains.EmptyStatement;
  const span = field(statement, SPAN);
  const comments = commentsBefore(firstOfPair(span));
  if (comments !== null && mustStayInPlace(comments)) return Remains.EmptyBlock;
  if (comments !== null) moveCommentsBefore(firstOfPair(span), firstOfPair(next));
  moveCommentsAfter(secondOfPair(span), secondOfPair(next));
  return Remains.Nothing;
}

/** There a declaration is an option, and has one tag only. */
function isLoopHead(declaration: i32): boolean {
  return tagCount(declaration) === 1 && isList(parentOf(declaration));
}

function isStringStatement(statement: i32): boolean {
  return isTagged(statement, StatementTag.Expression, Wrapper.Size) && isString(field(statement, Wrapper.Inner));
}

/** With the statement's span, by which SWC finds its comments. */
function leave(remains: Remains, statement: i32, splice: Splice): void {
  const out = new CborWriter(0);
  if (isModuleItem(statement)) out.tag(ItemTag.Statement);
  const span = field(statement, SPAN);
  if (remains === Remains.EmptyStatement) out.tag(StatementTag.Empty).pair(firstOfPair(span), secondOfPair(span));
  else out.tag(StatementTag.Block).array(Block.Size).pair(firstOfPair(span), secondOfPair(span)).unsigned(0).none();
  splice.overwrite(startOf(statement), endOf(statement), out.finish());
}

/** At the top of a module, or of a namespace that is not lowered yet. */
function isModuleItem(statement: i32): boolean {
  return tagAt(statement, 0) === ItemTag.ModuleDeclaration || tagAt(statement, 0) === ItemTag.Statement;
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
