import { Interpolation, Replacement } from "../replacement";
import { Step } from "../selector/step";
import { escapeAtRunTime, escapeNow, reachesPrototype, TextStyle } from "./style";

const ESCAPES: string[] = ["~", "~0", "/", "~1"];

/** `/items/0/name`, as in RFC 6901. */
export class PointerStyle extends TextStyle {
  carries(key: string, _isFirst: boolean): boolean {
    return !reachesPrototype(key);
  }

  spellsAsDynamic(_step: Step): boolean {
    return true;
  }

  staticStep(step: Step, _isFirst: boolean): string {
    return "/" + escapeNow(step.key, ESCAPES);
  }

  dynamicStep(path: Interpolation, key: Replacement, _isFirst: boolean): void {
    path.text("/").hole(escapeAtRunTime(key, ESCAPES));
  }
}
