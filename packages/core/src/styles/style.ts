import { containsAny } from "../characters";
import { Interpolation, literal, Replacement, Shape, withText } from "../replacement";
import { KeyKind, Step } from "../selector/step";

/** One way to spell a path. */
export abstract class Style {
  constructor(
    /** It follows `pathof.`, and is empty for `pathof` itself. */
    public member: string,
    /** Who reads this style, for an error that suggests it. */
    public readers: string,
  ) {}

  /** Whether this style's readers find the member under this static key, which is not an index. */
  abstract carries(key: string, isFirst: boolean): boolean;

  abstract write(steps: Step[]): Replacement;

  /** Whether this static step is spelled just as the same string would be if it came at run time. */
  spellsAsDynamic(step: Step): boolean {
    return step.kind === KeyKind.Name;
  }

  callee(): string {
    return this.member === "" ? "pathof" : "pathof." + this.member;
  }
}

/** A style whose path is a string. */
export abstract class TextStyle extends Style {
  abstract staticStep(step: Step, isFirst: boolean): string;

  abstract dynamicStep(path: Interpolation, key: Replacement, isFirst: boolean): void;

  write(steps: Step[]): Replacement {
    const path = new Interpolation();
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i];
      if (step.kind === KeyKind.Dynamic) this.dynamicStep(path, step.value(), i === 0);
      else path.text(this.staticStep(step, i === 0));
    }
    return path.finish();
  }
}

/** Libraries that read string paths skip these, to guard against prototype pollution. */
export function reachesPrototype(key: string): boolean {
  return key === "constructor" || key === "prototype";
}

/** Whether the key would not stay one step between dots and brackets. */
export function breaksOutOfStep(key: string): boolean {
  return key === "" || containsAny(key, ".[]");
}

/** `escapes` holds pairs: a character, then what stands for it. They apply in order. */
export function escapeNow(key: string, escapes: string[]): string {
  let escaped = key;
  for (let i = 0; i < escapes.length; i += 2) escaped = escaped.split(escapes[i]).join(escapes[i + 1]);
  return escaped;
}

export function printed(key: Replacement): Replacement {
  return new Interpolation().hole(key).finish();
}

/** The code that does what `escapeNow` does, for a dynamic key. */
export function escapeAtRunTime(key: Replacement, escapes: string[]): Replacement {
  let escaped = printed(key);
  for (let i = 0; i < escapes.length; i += 2) {
    const pieces = withText(Shape.MethodCall, "split", [escaped, literal(escapes[i])]);
    escaped = withText(Shape.MethodCall, "join", [pieces, literal(escapes[i + 1])]);
  }
  return escaped;
}
