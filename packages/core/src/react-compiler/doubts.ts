// Results that the React Compiler may have changed without a trace. Refusing them all would refuse right programs too.
import { keyMayBeFolded, nameInDoubt, nameMayBeChanged } from "../messages/index";
import { isDigits } from "../numerals";
import { Selector } from "../selector/selector";
import { Step } from "../selector/step";
import { Style } from "../styles/style";
import { isTextKey, Kind, Node, Part, Trait } from "../syntax";

/** After `const k = "giftWrap"` it makes `o[k]` into `o.giftWrap`, and a static key is not always spelled as a dynamic one. */
export function warnOfFoldedKey(selector: Selector, steps: Step[], style: Style): void {
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i];
    const isText = isTextKey(step.node);
    if (!isText || (step.key === step.written && style.spellsAsDynamic(step))) continue;
    if (mayBeRewritten(selector)) selector.expansion.warn(step.node, keyMayBeFolded(step.written));
    return;
  }
}

/** `written` is what the source has for the variable at the root of a closure. False after an error. */
export function checkName(closure: Selector, variable: Node, written: string[]): boolean {
  const traces = closure.expansion.traces;
  const name = variable.text();
  // Babel remembers the name that was parsed, whatever an earlier plugin made of it.
  if (written.length !== 1 || written[0] !== name || !mayBeRewritten(closure)) return true;

  // Of two locals named `u` it calls one `u_0`, and it replaces a local that copies a module's variable by that variable.
  const isNumbered = endsInNumber(name, "_") || endsInNumber(name, "$");
  if (!isNumbered && traces.isLocal(variable)) return true;
  const isHoisted = traces.isHoisted(closure.fn) && closure.fn.part(Part.Name).text().startsWith("_temp");
  const isRefused = traces.certain && (isHoisted || (endsInNumber(name, "_") && !traces.isHoisted(closure.fn)));
  if (isRefused) closure.fail(variable, nameMayBeChanged(name));
  else closure.expansion.warn(variable, nameInDoubt(name));
  return !isRefused;
}

/** With no proof that the compiler ran, an arrow that it would have hoisted shows that it did not. */
function mayBeRewritten(selector: Selector): boolean {
  const traces = selector.expansion.traces;
  if (!traces.mayHaveTouched(selector.fn)) return false;
  if (traces.certain || !selector.fn.has(Trait.Arrow)) return true;
  const names = selector.expansion.syntax.namesIn(selector.body);
  for (let i = 0; i < names.length; i++) {
    if (names[i].kind === Kind.Identifier && !selector.isParameter(names[i]) && traces.isLocal(names[i])) return true;
  }
  return false;
}

function endsInNumber(name: string, separator: string): boolean {
  const at = name.lastIndexOf(separator);
  return at > 0 && isDigits(name.slice(at + 1));
}
