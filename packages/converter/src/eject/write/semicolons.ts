// Code without semicolons relies on what the next statement starts with.
import type TS from "typescript";
import type { Cuts } from "./cuts";

export const CONTINUES_STATEMENT: RegExp = /^[([`+\-/<]/;

/** Undefined for the body of an `if` or a loop, which is in no list. */
export function siblingsOf(statement: TS.Node): readonly TS.Node[] | undefined {
  return (statement.parent as Partial<TS.Block>).statements;
}

/** The nearest statement before this one, or after it, that will still be there. */
export function keptNeighbour({ removed }: Cuts, statement: TS.Node, step: -1 | 1): TS.Node | undefined {
  const siblings = siblingsOf(statement) ?? [];
  let index = siblings.indexOf(statement) + step;
  while (siblings[index] && removed.has(siblings[index])) index += step;
  return siblings[index];
}

export function lacksSemicolon({ source: { ts, text } }: Cuts, statement: TS.Node | undefined): boolean {
  if (!statement || ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) return false;
  return text[statement.end - 1] !== ";";
}
