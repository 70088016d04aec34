import type { ModelName, Selector, Style } from "../proposal";
import { leadingImports } from "./imports";
import type { Layout } from "../../text/layout";

/** A selector to bind at module level. */
export interface Binding {
  name: string;
  model: ModelName;
  style: Style;
  users: Selector[];
}

/** One for each model and style that more than one site would use. */
export function bindingsFor(selectors: Selector[], taken: ReadonlySet<string>): Binding[] {
  const groups = new Map<string, Binding>();
  for (const selector of selectors) {
    const { bound, name: model, style } = selector;
    if (bound || model?.declaredAt === undefined) continue;
    const key = `${selector.model} ${style}`;
    if (!groups.has(key)) groups.set(key, { name: "at", model, style, users: [] });
    groups.get(key)!.users.push(selector);
  }
  const bindings = [...groups.values()].filter(({ users }) => users.length > 1 || users[0].sites.length > 1);
  if (bindings.length === 1 && !taken.has("at")) return bindings;

  const names = new Set(taken);
  for (const binding of bindings) {
    const base = `at${wordFor(binding.model)}`;
    const hasSibling =
      binding.style === "keys" && bindings.some(it => it !== binding && wordFor(it.model) === wordFor(binding.model));
    binding.name = names.has(base) || hasSibling ? base + capitalize(binding.style) : base;
    for (let i = 2; names.has(binding.name); i++) binding.name = base + i;
    names.add(binding.name);
  }
  return bindings;
}

/** The end of the statement to follow: that of its model, unless that is an import or comes after a use. */
export function placeOf({ ts, file }: Layout, { model, users }: Binding): number | undefined {
  const imports = leadingImports(ts, file).at(-1)?.end;
  const { declaredAt = 0 } = model;
  return declaredAt > (imports ?? 0) && declaredAt <= users[0].start ? declaredAt : imports;
}

/** `Order` for each of `Order`, `z.infer<typeof orderSchema>` and `typeof ORDER`. */
function wordFor({ text }: ModelName): string {
  const [last = "Model"] = text.replace(/\[.*|,.*/, "").match(/[\p{ID_Continue}$]+(?=\W*$)/u) ?? [];
  const words = last === last.toUpperCase() ? last.toLowerCase().split("_") : [last];
  return words
    .map(capitalize)
    .join("")
    .replace(/(?!^)(Validation)?Schema$/, "");
}

function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
