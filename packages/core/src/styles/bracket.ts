import {
  capture,
  choose,
  compose,
  fromNode,
  Interpolation,
  literal,
  local,
  Replacement,
  Shape,
  withText,
} from "../replacement";
import { KeyKind, Step } from "../selector/step";
import { Kind, Node, unwrap } from "../syntax";
import { breaksOutOfStep, reachesPrototype, printed, TextStyle } from "./style";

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
    // Reading a variable again does no harm. Anything else must run once, so a function takes it.
    const written = unwrap(key.node as Node);
    if (written.kind === Kind.Identifier) {
      path.hole(this.byType(fromNode(Shape.Kept, written), fromNode(Shape.Copied, written), isFirst));
    } else path.hole(capture(["key"], [key], this.byType(local("key"), local("key"), isFirst)));
  }

  private byType(key: Replacement, again: Replacement, isFirst: boolean): Replacement {
    const isNumber = compose(Shape.IsNumber, [key]);
    const step = compose(Shape.Conditional, [isNumber, this.dynamicNumber(again), this.dynamicName(again, isFirst)]);
    step.unbranched = this.unbranchedStep(isNumber, again, isFirst);
    return step;
  }

  /** Either step. Only what goes around the key is chosen, so that the key is still turned into text once. */
  unbranchedStep(isNumber: Replacement, key: Replacement, isFirst: boolean): Replacement {
    return enclose(choose(isNumber, ends("[", "]"), ends(isFirst ? "" : ".", "")), printed(key));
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

export function ends(before: string, after: string): Replacement {
  return compose(Shape.Array, [literal(before), literal(after)]);
}

/** Puts the text between a pair of `ends`. */
export function enclose(pair: Replacement, text: Replacement): Replacement {
  return withText(Shape.MethodCall, "join", [pair, text]);
}
