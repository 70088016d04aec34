import { Interpolation, Replacement } from "../replacement";
import { Step } from "../selector/step";
import { BracketStyle } from "./bracket";
import { breaksOutOfStep, escapeAtRunTime, escapeNow, reachesPrototype } from "./style";

const ESCAPES: string[] = ["\\", "\\\\", '"', '\\"'];

/** `hosts["db.internal"].ports[0]` */
export class QuotedStyle extends BracketStyle {
  carries(key: string, _isFirst: boolean): boolean {
    return !reachesPrototype(key);
  }

  staticStep(step: Step, isFirst: boolean): string {
    return breaksOutOfStep(step.key) ? '["' + escapeNow(step.key, ESCAPES) + '"]' : super.staticStep(step, isFirst);
  }

  dynamicName(key: Replacement, _isFirst: boolean): Replacement {
    return new Interpolation().text('["').hole(escapeAtRunTime(key, ESCAPES)).text('"]').finish();
  }
}
