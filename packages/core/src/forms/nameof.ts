import { convertCase } from "../letter-case";
import { enumNameLost, nameMayBeChanged, noName, noPath } from "../messages";
import { mayBeRenamed } from "../react-compiler";
import { literal, Replacement } from "../replacement";
import { readChain, readPath } from "../selector/path";
import { Selection } from "../selector/selection";
import { Selector } from "../selector/selector";
import { classifyKey, KeyKind, Step } from "../selector/step";
import { Kind, Node } from "../syntax";
import { lastNamesIn } from "./closure-text";
import { Form } from "./form";
import { NameofMember } from "./nameof-member";

export class Nameof extends Form {
  takesClosure(): boolean {
    return true;
  }

  expand(selector: Selector): Replacement | null {
    return new Names(selector).expand();
  }

  member(name: string): Form | null {
    return name === "member" ? new NameofMember("nameof.member") : null;
  }

  memberNames(): string[] {
    return ["member"];
  }
}

class Names extends Selection {
  private position: i32 = -1;
  private namesInSource: string[] | null = null;

  leaf(expression: Node): Replacement | null {
    this.position++;
    const selector = this.selector;
    if (selector.parameter !== null) {
      const steps = readPath(selector, expression);
      return steps === null ? null : this.nameOfStep(steps[steps.length - 1]);
    }

    const chain = readChain(selector, expression);
    if (chain === null) return null;
    if (chain.keys.length > 0) return this.nameOfStep(classifyKey(selector, chain.keys[chain.keys.length - 1]));
    if (chain.root.kind === Kind.Identifier) return this.nameOfVariable(chain.root);
    return chain.root.kind === Kind.Inlined ? this.nameOfEnumMember() : this.refuse(chain.root, noPath());
  }

  private nameOfStep(step: Step | null): Replacement | null {
    if (step === null) return null;
    return step.kind === KeyKind.Name ? literal(step.key) : this.refuse(step.node, noName());
  }

  private nameOfVariable(variable: Node): Replacement | null {
    // Babel remembers the name that was parsed, whatever an earlier plugin made of it.
    const parsed = this.selector.expansion.syntax.sourceOf(variable);
    if (parsed !== null && parsed !== variable.text()) return this.named(parsed);
    if (mayBeRenamed(this.selector, variable)) return this.refuse(variable, nameMayBeChanged(variable.text()));
    return this.named(variable.text());
  }

  private nameOfEnumMember(): Replacement | null {
    const closure = this.selector.fn;
    let names = this.namesInSource;
    if (names === null) {
      const source = this.selector.expansion.syntax.sourceOf(closure);
      names = lastNamesIn(source === null ? "" : source);
      this.namesInSource = names;
    }
    const name = this.position < names.length ? names[this.position] : "";
    return name === "" ? this.refuse(closure, enumNameLost()) : this.named(name);
  }

  private named(name: string): Replacement {
    return literal(convertCase(name, this.selector.letterCase));
  }
}
