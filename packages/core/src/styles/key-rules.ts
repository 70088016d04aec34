import { keyNeverCarried, keyNotCarried } from "../messages/index";
import { warnOfFoldedKey } from "../react-compiler/doubts";
import { Selector } from "../selector/selector";
import { KeyKind, Step } from "../selector/step";
import { hasLoneSurrogate } from "../spelling";
import { namedStyles } from "./index";
import { Style } from "./style";

/** Refuses the first static key that the style's readers would misread. */
export function checkKeys(selector: Selector, steps: Step[], style: Style): boolean {
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i];
    if (step.kind !== KeyKind.Name) continue;
    const carriable = step.key !== "__proto__" && !hasLoneSurrogate(step.key);
    if (carriable && style.carries(step.key, i === 0)) continue;

    const other = carriable ? styleThatCarries(steps) : null;
    if (other === null) selector.fail(step.node, keyNeverCarried(step.key));
    else selector.fail(step.node, keyNotCarried(step.key, other.callee(), other.readers));
    return false;
  }
  warnOfFoldedKey(selector, steps, style);
  return true;
}

/** Looks at the whole path, so that following the advice does not lead to a second error. */
function styleThatCarries(steps: Step[]): Style | null {
  const styles = namedStyles();
  for (let i = 0; i < styles.length; i++) if (carriesAll(styles[i], steps)) return styles[i];
  return null;
}

function carriesAll(style: Style, steps: Step[]): boolean {
  for (let i = 0; i < steps.length; i++) {
    if (steps[i].kind === KeyKind.Name && !style.carries(steps[i].key, i === 0)) return false;
  }
  return true;
}
