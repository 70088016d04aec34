import { choose, compose, Interpolation, literal, Replacement, Shape, withText } from "../replacement";
import { Step } from "../selector/step";
import { BracketStyle, enclose, ends } from "./bracket";
import { breaksOutOfStep, escapeAtRunTime, escapeNow, printed, reachesPrototype } from "./style";

const ESCAPES: string[] = ["\\", "\\\\", '"', '\\"'];
const EXPONENT: string = "e";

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
    return compose(Shape.Conditional, [hasExponent(key), inQuotes(key), super.dynamicNumber(key)]);
  }

  dynamicName(key: Replacement, _isFirst: boolean): Replacement {
    return inQuotes(escapeAtRunTime(key, ESCAPES));
  }

  /** A number has nothing to escape, and any other key is quoted as a number with an exponent is. */
  unbranchedStep(isNumber: Replacement, key: Replacement, _isFirst: boolean): Replacement {
    const isQuoted = hasExponent(choose(isNumber, key, literal(EXPONENT)));
    return enclose(choose(isQuoted, ends('["', '"]'), ends("[", "]")), escapeAtRunTime(key, ESCAPES));
  }
}

function hasExponent(key: Replacement): Replacement {
  return withText(Shape.MethodCall, "includes", [printed(key), literal(EXPONENT)]);
}

function inQuotes(text: Replacement): Replacement {
  return new Interpolation().text('["').hole(text).text('"]').finish();
}
