import { containsAny } from "../characters";
import { readsAsNumber } from "../numerals";
import { Interpolation, Replacement } from "../replacement";
import { Step } from "../selector/step";
import { breaksOutOfStep, reachesPrototype, TextStyle } from "./style";

/** `items.0.name` */
export class DotStyle extends TextStyle {
  carries(key: string, isFirst: boolean): boolean {
    if (breaksOutOfStep(key) || reachesPrototype(key) || containsAny(key, "'\"")) return false;
    return isFirst || !readsAsNumber(key);
  }

  spellsAsDynamic(_step: Step): boolean {
    return true;
  }

  staticStep(step: Step, isFirst: boolean): string {
    return isFirst ? step.key : "." + step.key;
  }

  dynamicStep(path: Interpolation, key: Replacement, isFirst: boolean): void {
    path.text(isFirst ? "" : ".").hole(key);
  }
}
