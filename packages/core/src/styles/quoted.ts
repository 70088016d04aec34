import { compose, Interpolation, literal, Replacement, Shape, withText } from "../replacement";
import { Step } from "../selector/step";
import { BracketStyle } from "./bracket";
import { breaksOutOfStep, escapeAtRunTime, escapeNow, reachesPrototype } from "./style";

const ESCAPES: string[] = ["\\", "\\\\", '"', '\\"'];

/** `hosts["db.internal"].ports[0]` */
export class QuotedStyle extends BracketStyle {
  carries(key: string, _isFirst: boolean): boolean {
    return !reachesPrototype(key);
  }

  spellsAsDynamic(step: Step): boolean {
    return breaksOutOfStep(step.key);
  }

  staticStep(step: Step, isFirst: boolean): string {
    return breaksOutOfStep(step.key) ? '["' + escapeNow(step.key, ESCAPES) + '"]' : super.staticStep(step, isFirst);
  }

  /** lodash reads `[1.5]` as one step, but `[1.5e-7]` as two. */
  dynamicNumber(key: Replacement): Replacement {
    const hasExponent = withText(Shape.MethodCall, "includes", [new Interpolation().hole(key).finish(), literal("e")]);
    return compose(Shape.Conditional, [hasExponent, inQuotes(key), super.dynamicNumber(key)]);
  }

  dynamicName(key: Replacement, _isFirst: boolean): Replacement {
    return inQuotes(escapeAtRunTime(key, ESCAPES));
  }
}

function inQuotes(text: Replacement): Replacement {
  return new Interpolation().text('["').hole(text).text('"]').finish();
}
