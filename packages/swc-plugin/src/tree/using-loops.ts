// SWC gives the variable of `for (using at of list)` to the whole block around the loop. So an `at` beside the loop has
// the loop's context, though it means a variable of that block or of one further out.
import { field, lastTag, NONE, parentOf, stringOf, tagCount } from "../cbor/reader";
import { recordAt, recordCount } from "../cbor/scan";
import { Declarator, ForEach, ForHeadTag, Identifier, StatementTag, UsingLoop } from "./layout";
import { isMadeUp } from "./lowered";
import { scopeDeclaredBy } from "./scopes";
import { declarationOf, isBinding, isIdentifier } from "./shapes";
import { Variables } from "./variables";

/** For each name that such a loop declares, all the identifiers of that name. Nearly always there is none. */
export function namesakesOfUsingLoops(): i32[][] {
  const lists: i32[][] = [];
  const byName = new Map<string, i32>();
  for (let i = 0; i < recordCount; i++) {
    if (usingLoopOf(recordAt(i)) === NONE || byName.has(nameOf(recordAt(i)))) continue;
    byName.set(nameOf(recordAt(i)), lists.length);
    lists.push([]);
  }
  for (let i = 0; i < recordCount && lists.length > 0; i++) {
    const item = recordAt(i);
    if (isIdentifier(item) && byName.has(nameOf(item))) lists[byName.get(nameOf(item)) as i32].push(item);
  }
  return lists;
}

/** The variable of each: its first entry in `variables` or, for a loop's own, the negative of the loop. */
export function resolveNamesakes(identifiers: i32[], variables: Variables): i32[] {
  const byScope = new Map<i32, i32>();
  const misread = new Set<i32>();
  for (let i = 0; i < identifiers.length; i++) {
    const variable = variables.first(identifiers[i]);
    const loop = usingLoopOf(identifiers[i]);
    if (loop === NONE) byScope.set(scopeDeclaredBy(identifiers[i]), variable);
    else {
      byScope.set(loop, -loop);
      misread.add(variable);
    }
  }

  const resolved: i32[] = [];
  for (let i = 0; i < identifiers.length; i++) {
    // SWC's answer stands unless it is a loop's variable.
    const variable = variables.first(identifiers[i]);
    let scope = misread.has(variable) ? identifiers[i] : NONE;
    while (scope !== NONE && !byScope.has(scope)) scope = parentOf(scope);
    resolved.push(scope === NONE ? variable : (byScope.get(scope) as i32));
  }
  return resolved;
}

function nameOf(identifier: i32): string {
  return stringOf(field(identifier, Identifier.Name));
}

/** The loop whose head declares this identifier with `using`, else NONE. */
function usingLoopOf(identifier: i32): i32 {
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
