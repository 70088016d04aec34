import { capture, compose, Interpolation, local, Replacement, Shape } from "../replacement";
import { KeyKind, Step } from "../selector/step";
import { breaksOutOfStep, reachesPrototype, TextStyle } from "./style";

/** `items[0].name` */
export class BracketStyle extends TextStyle {
  carries(key: string, _isFirst: boolean): boolean {
    return !breaksOutOfStep(key) && !reachesPrototype(key);
  }

  staticStep(step: Step, isFirst: boolean): string {
    if (step.kind === KeyKind.Index) return "[" + step.key + "]";
    return isFirst ? step.key : "." + step.key;
  }

  dynamicStep(path: Interpolation, key: Replacement, isFirst: boolean): void {
    const value = local("key");
    const branches = [compose(Shape.IsNumber, [value]), this.dynamicNumber(value), this.dynamicName(value, isFirst)];
    path.hole(capture(["key"], [key], compose(Shape.Conditional, branches)));
  }

  /** The step for a dynamic key that turns out to be a number. */
  dynamicNumber(key: Replacement): Replacement {
    return new Interpolation().text("[").hole(key).text("]").finish();
  }

  /** The step for a dynamic key that turns out not to be a number. */
  dynamicName(key: Replacement, isFirst: boolean): Replacement {
    return isFirst ? key : new Interpolation().text(".").hole(key).finish();
  }
}
