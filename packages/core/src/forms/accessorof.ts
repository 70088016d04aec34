import { spellIndex } from "../numerals";
import { arrow, capture, compose, local, Replacement, Shape } from "../replacement";
import { Selector } from "../selector/selector";
import { KeyKind } from "../selector/step";
import { defaultStyle } from "../styles/index";
import { Form } from "./form";
import { readSinglePath } from "./single-path";

export class Accessorof extends Form {
  expand(selector: Selector): Replacement | null {
    const steps = readSinglePath(selector, selector.body, this.name);
    if (steps === null) return null;

    const names: string[] = [];
    const values: Replacement[] = [];
    let read = local("model");
    let target = local("model");
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i];
      if (step.kind === KeyKind.Dynamic) {
        const name = "key" + spellIndex(names.length);
        names.push(name);
        values.push(step.value());
        step.captured = local(name);
      }
      read = compose(Shape.OptionalMember, [read, step.valueAs(step.written)]);
      target = compose(Shape.Member, [target, step.valueAs(step.written)]);
    }

    const get = arrow(["model"], read);
    const set = arrow(["model", "value"], compose(Shape.Void, [compose(Shape.Assign, [target, local("value")])]));
    const accessor = new Replacement(Shape.Object, [defaultStyle().write(steps), get, set], ["path", "get", "set"]);
    return capture(names, values, accessor);
  }
}
