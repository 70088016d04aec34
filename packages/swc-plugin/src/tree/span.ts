import { after, field, firstOfPair, following, isPair, lastTag, NONE, parentOf, tagAt, tagCount } from "../cbor/reader";
import { DeclarationTag, FunctionFromEnd, Member, PatternTag, RestPattern, SPAN, StatementTag } from "./layout";
import { isNamespaceVariable } from "./lowered";
import { fromEnd, functionIn, isTagged } from "./shapes";

/** The item's span or, where SWC made the item up, the first one inside it or the nearest around. NONE if none is. */
export function spanOf(item: i32): i32 {
  const inside = firstOfPair(ownSpan(item)) === 0 ? firstSpanIn(item) : NONE;
  return inside === NONE ? spanAround(item) : inside;
}

export function firstSpanIn(item: i32): i32 {
  for (let at = item, end = after(item); at < end; at = following(at)) {
    if (firstOfPair(field(at, SPAN)) > 0) return field(at, SPAN);
  }
  return NONE;
}

export function spanAround(item: i32): i32 {
  for (let at = item; at !== NONE; at = parentOf(at)) {
    const span = ownSpan(at);
    if (firstOfPair(span) > 0) return span;
  }
  return NONE;
}

export function ownSpan(item: i32): i32 {
  if (isNamespaceVariable(item)) return field(field(item, Member.Key), SPAN);
  const fn = functionIn(item);
  if (fn !== NONE) return fromEnd(fn, FunctionFromEnd.Span);
  // In 1.15 the span of an arrow's rest parameter leaves out the dots.
  const dots = isTagged(item, PatternTag.Rest, RestPattern.Size) ? field(item, RestPattern.Dots) : NONE;
  if (isPair(dots)) return dots;
  for (let at = item, end = after(item); at < end; at = following(at)) {
    if (isPair(at)) return at;
    if (isPair(field(at, SPAN))) return field(at, SPAN);
  }
  return NONE;
}

/** Where SWC looks for a statement's comments. */
export function spanOfStatement(statement: i32): i32 {
  const isClassDeclaration =
    tagAt(statement, tagCount(statement) - 2) === StatementTag.Declaration &&
    lastTag(statement) === DeclarationTag.Class;
  return ownSpan(isClassDeclaration ? fromEnd(statement, 1) : statement);
}
