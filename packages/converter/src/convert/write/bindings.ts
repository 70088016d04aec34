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

/** One for each model and style. One for which no fitting name is free is left out. */
export function bindingsFor({ ts, names }: Layout, selectors: Selector[]): Binding[] {
  const bindings: Binding[] = [];
  for (const selector of selectors) {
    const { name: model, style, isInSchema, witness, closures } = selector;
    // A refinement has its own value or its schema to go by, which is shorter than a binding inside it.
    if (!model || (isInSchema && (witness || closures) && ts.isBlock(model.scope))) continue;
    const { scope, text } = model;
    const same = bindings.find(it => it.scope === scope && it.style === style && it.model.text === text);
    if (same) same.users.push(selector);
    else bindings.push({ name: "", model, scope, style, users: [selector] });
  }
  // The binding with the most uses gets the shortest name. Arrays, and a callback's own binding, come last.
  const weight = ({ model, style, users }: Binding): number =>
    model.isInCallback ? -1 : style === "keys" ? 0 : users.length;
  for (const binding of bindings.toSorted((a, b) => weight(b) - weight(a))) {
    const rivals = bindings.filter(other => other !== binding && meet(other.scope, binding.scope));
    const isFree = (name: string): boolean => !names.has(name) && !rivals.some(other => other.name === name);
    binding.name = namesFor(binding, rivals).find(isFree) ?? "";
  }
  return bindings.filter(({ name }) => name !== "").toSorted((a, b) => Number(isOfPart(a)) - Number(isOfPart(b)));
}

function isOfPart({ users }: Binding): boolean {
  return users.every(({ isPart }) => isPart);
}

/** Whether a name in one would clash with the same name in the other, or shadow it. */
function meet(a: TS.Node, b: TS.Node): boolean {
  return a.pos < b.end && b.pos < a.end;
}

/** Best first: `at`, or `atOrder` among several models. `atKeys` and the like are for a second style of one model. */
function namesFor(binding: Binding, rivals: Binding[]): string[] {
  const { model, style, users } = binding;
  const isKin = (other: Binding): boolean => other.model.text === model.text || other.users[0].model === users[0].model;
  const isArrayBesideStrings = (one: Binding, other: Binding): boolean =>
    one.style === "keys" && other.style !== "keys";
  const isAlone =
    !isOfPart(binding) &&
    rivals.every(other => isKin(other) || isOfPart(other) || isArrayBesideStrings(other, binding));
  const elder =
    rivals.find(other => other.name !== "" && other.style !== style && isKin(other))?.name ??
    users[0].boundInOtherStyle;
  const suffix = elder || rivals.some(other => isArrayBesideStrings(binding, other)) ? capitalize(style) : "";
  // `Proxy` and `ProxyCreate` cannot both be shortened to `Proxy`.
  const others = rivals.filter(other => !isKin(other)).map(other => withoutFiller(other.model.words[0] ?? ""));
  const shortened = (word: string): string | undefined => {
    const short = withoutFiller(word);
    return short && others.includes(short) ? wordsIn(word).join("") : short || undefined;
  };
  const stems = [
    isAlone ? "" : undefined,
    model.isInCallback && isAlone ? "Form" : undefined,
    ...model.words.map(shortened),
    ...model.words.map(word => wordsIn(word).join("")),
    ...(isOfPart(binding) ? [] : ["", "Form", "Values"]),
  ];
  return [...(elder ? [elder] : []), ...stems.flatMap(stem => (stem === undefined ? [] : `at${stem}`))].map(
    name => name + suffix,
  );
}

function withoutFiller(name: string): string {
  return wordsIn(name)
    .filter(word => !FILLER.has(word.toLowerCase()))
    .join("");
}

/** `Order` and `Form`, for `orderForm` and for `ORDER_FORM`. */
function wordsIn(name: string): string[] {
  const words = name === name.toUpperCase() ? name.toLowerCase().split("_") : name.split(/_|(?<=\p{Ll})(?=\p{Lu})/u);
  return words.map(word => capitalize(word.replaceAll(/\P{ID_Continue}/gu, "")));
}

function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
