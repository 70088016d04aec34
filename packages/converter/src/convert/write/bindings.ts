import type TS from "typescript";
import type { Layout } from "../../text/layout";
import { LIBRARIES } from "../libraries/index";
import type { Style } from "../libraries/library";
import type { ModelName } from "../models/model-name";
import type { Selector } from "../plan/proposal";

/** `const at = pathof<Order>()`, and the selectors that it serves. */
export interface Binding {
  name: string;
  model: ModelName;
  scope: TS.SourceFile | TS.Block;
  style: Style;
  users: Selector[];
}

/** Words that say what kind of thing a model is, and not which. */
const FILLER = new Set([
  ..."use get build create default initial validation schema form value values type props data input".split(" "),
  ...LIBRARIES.flatMap(({ packages, form }) => [...packages, form?.formOption]),
]);

/** One for each model and style. A refinement binds none of its own, as it has its value for a witness. */
export function bindingsFor({ ts, names }: Layout, selectors: Selector[]): Binding[] {
  const bindings: Binding[] = [];
  for (const selector of selectors) {
    const { bound, name: model, style, callbackAt = 0, start } = selector;
    if (bound || !model?.scope) continue;
    const { scope, text, declaredAt } = model;
    const hasValue = selector.isInSchema && selector.witness;
    if (ts.isBlock(scope) && (hasValue || scope.pos < callbackAt || start < declaredAt)) continue;
    const same = bindings.find(it => it.scope === scope && it.style === style && it.model.text === text);
    if (same) same.users.push(selector);
    else bindings.push({ name: "", model, scope, style, users: [selector] });
  }
  // The binding with the most uses gets the shortest name. One that serves only a schema comes last.
  const weight = ({ users }: Binding): number => (users.every(({ isInSchema }) => isInSchema) ? 0 : users.length);
  for (const binding of bindings.toSorted((a, b) => weight(b) - weight(a))) {
    const rivals = bindings.filter(other => other !== binding && meet(other.scope, binding.scope));
    const isFree = (name: string): boolean => !names.has(name) && !rivals.some(other => other.name === name);
    binding.name = nameFor(binding, rivals, isFree);
  }
  return bindings.toSorted((a, b) => Number(isOfPart(a)) - Number(isOfPart(b)));
}

function isOfPart({ users }: Binding): boolean {
  return users.every(({ isPart }) => isPart);
}

/** Whether a name in one would clash with the same name in the other, or shadow it. */
function meet(a: TS.Node, b: TS.Node): boolean {
  return a.pos < b.end && b.pos < a.end;
}

/** `at`, then the model's name if there are several, then the style if there are several. `at` never gives an array. */
function nameFor(binding: Binding, rivals: Binding[], isFree: (name: string) => boolean): string {
  const { model, style, users } = binding;
  const isKin = (other: Binding): boolean => other.model.text === model.text || other.users[0].model === users[0].model;
  const isAlone =
    !isOfPart(binding) &&
    rivals.every(other => isKin(other) || isOfPart(other) || (other.style === "keys") !== (style === "keys"));
  const elder = rivals.find(other => other.name !== "" && other.style !== style && isKin(other));
  const suffix = style === "keys" || elder ? capitalize(style) : "";
  const stems = [
    ...(elder && elder.style !== "keys" ? [elder.name] : []),
    ...(isAlone ? ["at"] : []),
    ...model.words
      .map(
        word =>
          `at${wordsIn(word)
            .filter(part => !FILLER.has(part.toLowerCase()))
            .join("")}`,
      )
      .filter(it => it !== "at"),
    ...model.words.map(word => `at${wordsIn(word).join("")}`),
  ];
  const [first = "atModel"] = stems;
  let name = stems.map(stem => stem + suffix).find(isFree);
  for (let i = 2; name === undefined; i++) name = [first + suffix + i].find(isFree);
  return name;
}

/** `Order` and `Form`, for `orderForm` and for `ORDER_FORM`. */
function wordsIn(name: string): string[] {
  const words = name === name.toUpperCase() ? name.toLowerCase().split("_") : name.split(/_|(?<=\p{Ll})(?=\p{Lu})/u);
  return words.map(word => capitalize(word.replaceAll(/\P{ID_Continue}/gu, "")));
}

function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
