import { severalNotAllowed } from "../messages/index";
import { readPath } from "../selector/path";
import { isSeveral } from "../selector/selection";
import { Selector } from "../selector/selector";
import { Step } from "../selector/step";
import { defaultStyle } from "../styles/index";
import { checkKeys } from "../styles/key-rules";
import { Node, unwrap } from "../syntax";

/** The one dot path that an accessor or a condition is about. */
export function readSinglePath(selector: Selector, expression: Node, formName: string): Step[] | null {
  if (isSeveral(unwrap(expression))) {
    selector.fail(expression, severalNotAllowed(formName));
    return null;
  }
  const steps = readPath(selector, expression);
  return steps !== null && checkKeys(selector, steps, defaultStyle()) ? steps : null;
}
