// What may be done with a variable that stands for the macro: take a member, call it, or bind it to a `const`.
import { readArguments } from "./arguments";
import { Edit, Expansion } from "./expansion";
import { Form } from "./forms/form";
import { boundSelectorEscapes, notCalled } from "./messages/index";
import { readOneKey } from "./one-key";
import { compose, Replacement, Shape } from "./replacement";
import { holderOf, holds, isTextKey, Kind, Node, Part, Trait, unwrap } from "./syntax";

export function usesOf(expansion: Expansion, variable: Node): Node[] {
  const occurrences = expansion.syntax.occurrencesOf(variable);
  const uses: Node[] = [];
  for (let i = 0; i < occurrences.length; i++) {
    const occurrence = occurrences[i];
    if (occurrence.is(variable)) continue;
    // The two script blocks of a component may each import the same name. The first import answers for both.
    if (occurrence.parent().kind !== Kind.Specifier) uses.push(occurrence);
    else if (occurrence.order < variable.order) return [];
  }
  return uses;
}

/** `bound` says that the variable is a bound selector rather than an import. */
export function expandUses(expansion: Expansion, variable: Node, form: Form, bound: boolean): void {
  expansion.variables.push(variable);
  const uses = usesOf(expansion, variable);
  for (let i = 0; i < uses.length; i++) {
    const use = uses[i];
    const holder = holderOf(use);
    if (holds(holder, Kind.Call, Part.Callee, use)) expandCall(expansion, holder, form, bound);
    else if (bound) expandKey(expansion, use, holder, form);
    else if (holds(holder, Kind.Member, Part.Object, use)) expandMember(expansion, holder, form);
    else expansion.fail(use, notCalled(form.name));
  }
}

function expandMember(expansion: Expansion, member: Node, owner: Form): void {
  const key = unwrap(member.part(Part.Key));
  const form = isTextKey(key) ? owner.member(key.text()) : null;
  const call = holderOf(member);
  if (form === null) expansion.fail(key, owner.unknownMember());
  else if (holds(call, Kind.Call, Part.Callee, member)) expandCall(expansion, call, form, false);
  else expansion.fail(member, notCalled(form.name));
}

function expandCall(expansion: Expansion, call: Node, form: Form, bound: boolean): void {
  if (!form.takesSelector()) return replace(expansion, call, form.expandAlone(expansion, call));
  if (!bound && call.items().length === 0) return expandBinding(expansion, call, form);
  const selector = readArguments(expansion, call, form, bound);
  if (selector !== null) replace(expansion, call, form.expand(selector));
}

/** All that is left to do with a bound selector that is not called. */
function expandKey(expansion: Expansion, bound: Node, holder: Node, form: Form): void {
  if (!form.givesKeys() || !holds(holder, Kind.Member, Part.Object, bound))
    return expansion.fail(bound, boundSelectorEscapes());
  const selector = readOneKey(expansion, bound, holder, form);
  if (selector !== null) replace(expansion, holder, form.expandKey(selector));
}

/** `pathof<T>()`, which is either used at once or named by a `const`. */
function expandBinding(expansion: Expansion, call: Node, form: Form): void {
  const holder = holderOf(call);
  if (holds(holder, Kind.Call, Part.Callee, call)) return expandCall(expansion, holder, form, true);

  const isLocalConst =
    holds(holder, Kind.Declarator, Part.Value, call) &&
    holder.has(Trait.Const) &&
    !holder.has(Trait.Exported) &&
    holder.part(Part.Name).kind === Kind.Identifier;
  if (!isLocalConst) return expandKey(expansion, call, holder, form);
  expansion.removals.push(holder);
  expandUses(expansion, holder.part(Part.Name), form, true);
}

function replace(expansion: Expansion, call: Node, replacement: Replacement | null): void {
  if (replacement === null) return;
  // Alone in a statement, the key "use client" would come out as a directive.
  const readsAsDirective =
    replacement.shape === Shape.String &&
    replacement.text.startsWith("use ") &&
    holderOf(call).kind === Kind.ExpressionStatement;
  expansion.edits.push(new Edit(call, readsAsDirective ? compose(Shape.Void, [replacement]) : replacement));
}
