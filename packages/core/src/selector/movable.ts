// A dynamic key or a condition's value is moved out of its selector, so it may need nothing that the selector provides.
import {
  keyUsesParameter,
  needsSelector,
  runTimePartInNamed,
  unknownSyntax,
  valueUsesParameter,
} from "../messages/index";
import { Kind, Node, Part, Trait, unwrap } from "../syntax";
import { Selector } from "./selector";

export function checkMovable(selector: Selector, expression: Node, isKey: boolean): boolean {
  const kind = unwrap(expression).kind;
  if (kind === Kind.Unknown) return refuse(selector, expression, unknownSyntax());
  if (selector.fn.kind === Kind.Member) return true;
  if (selector.named) return refuse(selector, expression, runTimePartInNamed());

  const parameter = selector.parameter;
  const isArrow = selector.fn.has(Trait.Arrow);
  const names = selector.expansion.syntax.namesIn(expression);
  for (let i = 0; i < names.length; i++) {
    const name = names[i];
    if (parameter !== null && refersTo(selector, name, parameter)) {
      return refuse(selector, name, isKey ? keyUsesParameter() : valueUsesParameter());
    }
    if (!isArrow && belongsToFunction(selector, name)) return refuse(selector, name, needsSelector());
  }
  return true;
}

function belongsToFunction(selector: Selector, name: Node): boolean {
  if (name.kind !== Kind.This && name.text() !== "arguments") {
    return refersTo(selector, name, selector.fn.part(Part.Name));
  }
  const syntax = selector.expansion.syntax;
  let owner = syntax.enclosing(name);
  while (owner !== null && owner.kind === Kind.Function && owner.has(Trait.Arrow)) owner = syntax.enclosing(owner);
  return owner !== null && owner.is(selector.fn);
}

function refersTo(selector: Selector, name: Node, variable: Node): boolean {
  if (name.kind !== Kind.Identifier || variable.kind !== Kind.Identifier || name.text() !== variable.text())
    return false;
  const occurrences = selector.expansion.syntax.occurrencesOf(variable);
  for (let i = 0; i < occurrences.length; i++) if (occurrences[i].is(name)) return true;
  return false;
}

function refuse(selector: Selector, node: Node, message: string): boolean {
  selector.fail(node, message);
  return false;
}
