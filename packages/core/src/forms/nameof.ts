import { convertCase } from "../letter-case";
import { enumNameLost, nameMayBeChanged, noName, noPath, severalNotAllowed } from "../messages/index";
import { mayBeRenamed } from "../react-compiler";
import { literal, Replacement } from "../replacement";
import { readChain, readPath } from "../selector/path";
import { isSeveral, Selection } from "../selector/selection";
import { Selector } from "../selector/selector";
import { classifyKey, KeyKind, Step } from "../selector/step";
import { Kind, Node } from "../syntax";
import { lastNameIn } from "./closure-text";
import { Form } from "./form";
import { NameofMember } from "./nameof-member";

export class Nameof extends Form {
  takesClosure(): boolean {
    return true;
  }

  expand(selector: Selector): Replacement | null {
    return selector.parameter === null ? nameInClosure(selector) : new Names(selector).expand();
  }

  member(name: string): Form | null {
    return name === "member" ? new NameofMember("nameof.member") : null;
  }

  memberNames(): string[] {
    return ["member"];
  }
}

class Names extends Selection {
  leaf(expression: Node): Replacement | null {
    const steps = readPath(this.selector, expression);
    return steps === null ? null : nameOfStep(this.selector, steps[steps.length - 1]);
  }
}

function nameInClosure(closure: Selector): Replacement | null {
  // TypeScript cannot tell `() => [a, b]` from `() => list`, so an array here would be typed as a string.
  if (isSeveral(closure.body)) return closure.refuse(closure.body, severalNotAllowed("nameof"));
  const chain = readChain(closure, closure.body);
  if (chain === null) return null;
  if (chain.keys.length > 0) return nameOfStep(closure, classifyKey(closure, chain.keys[chain.keys.length - 1]));
  if (chain.root.kind === Kind.Identifier) return nameOfVariable(closure, chain.root);
  return chain.root.kind === Kind.Inlined ? nameOfEnumMember(closure) : closure.refuse(chain.root, noPath());
}

function nameOfStep(selector: Selector, step: Step | null): Replacement | null {
  if (step === null) return null;
  return step.kind === KeyKind.Name ? literal(step.key) : selector.refuse(step.node, noName());
}

function nameOfVariable(closure: Selector, variable: Node): Replacement | null {
  // Babel remembers the name that was parsed, whatever an earlier plugin made of it.
  const parsed = closure.expansion.syntax.sourceOf(variable);
  if (parsed !== null && parsed !== variable.text()) return named(closure, parsed);
  if (mayBeRenamed(closure, variable)) return closure.refuse(variable, nameMayBeChanged(variable.text()));
  return named(closure, variable.text());
}

function nameOfEnumMember(closure: Selector): Replacement | null {
  const source = closure.expansion.syntax.sourceOf(closure.fn);
  const name = source === null ? "" : lastNameIn(source);
  return name === "" ? closure.refuse(closure.fn, enumNameLost()) : named(closure, name);
}

function named(closure: Selector, name: string): Replacement {
  return literal(convertCase(name, closure.letterCase));
}
