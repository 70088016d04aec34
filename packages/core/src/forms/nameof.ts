import { convertCase } from "../letter-case";
import { noName, severalNotAllowed } from "../messages/index";
import { literal, Replacement } from "../replacement";
import { namesOfRoot } from "../selector/closure";
import { readChain, readPath } from "../selector/path";
import { isSeveral, Selection } from "../selector/selection";
import { Selector } from "../selector/selector";
import { classifyKey, KeyKind, Step } from "../selector/step";
import { Node } from "../syntax";
import { Form } from "./form";
import { NameofMember } from "./nameof-member";
import { NameofType } from "./nameof-type";

export class Nameof extends Form {
  takesClosure(_standsAlone: boolean): boolean {
    return true;
  }

  expand(selector: Selector): Replacement | null {
    return selector.parameter === null ? nameInClosure(selector) : new Names(selector).expand();
  }

  member(name: string): Form | null {
    if (name === "type") return new NameofType("nameof.type");
    return name === "member" ? new NameofMember("nameof.member") : null;
  }

  memberNames(): string[] {
    return ["member", "type"];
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
  const names = namesOfRoot(closure, chain);
  return names === null ? null : literal(convertCase(names[names.length - 1], closure.letterCase));
}

function nameOfStep(selector: Selector, step: Step | null): Replacement | null {
  if (step === null) return null;
  return step.kind === KeyKind.Name ? literal(step.key) : selector.refuse(step.node, noName());
}
