import { compose, Replacement, Shape } from "../replacement";
import { Step } from "../selector/step";
import { Style } from "./style";

/** `["items", 0, "name"]` */
export class KeysStyle extends Style {
  carries(_key: string, _isFirst: boolean): boolean {
    return true;
  }

  write(steps: Step[]): Replacement {
    const keys: Replacement[] = [];
    for (let i = 0; i < steps.length; i++) keys.push(steps[i].value());
    return compose(Shape.Array, keys);
  }
}
