// SWC gives the variable of `for (using name of list)` to the block around the loop, so it cannot be told by its context
// from a variable of that block with the same name.
import { after, field, lastTag, NONE, parentOf, tagCount } from "../cbor/reader";
import { Declarator, ForEach, ForHeadTag, StatementTag, UsingLoop } from "./layout";
import { isMadeUp } from "./lowered";
import { declarationOf, isBinding } from "./shapes";

/** The loop whose head declares this identifier with `using`, else NONE. */
export function usingLoopOf(identifier: i32): i32 {
  const binding = parentOf(identifier);
  if (tagCount(identifier) > 0 || !isBinding(binding)) return NONE;
  const declarator = parentOf(binding);
  if (field(declarator, Declarator.Name) !== binding) return NONE;
  const declaration = declarationOf(declarator);
  let loop = parentOf(declaration);
  if (lastTag(loop) === StatementTag.ForOf) return lastTag(declaration) === ForHeadTag.Using ? loop : NONE;

  for (let i = 1; i < UsingLoop.LoweredDepth; i++) loop = parentOf(loop);
  return lastTag(loop) === StatementTag.ForOf && isMadeUp(field(loop, ForEach.OfHead)) ? loop : NONE;
}

/** The innermost of the loops, which are in source order, that holds the item. Else NONE. */
export function loopAround(loops: i32[], item: i32): i32 {
  for (let i = loops.length - 1; i >= 0; i--) if (loops[i] < item && item < after(loops[i])) return loops[i];
  return NONE;
}
