// A schema cannot mention its own type, but it can mention itself in a closure: `path: [nameof(() => schema.shape.pin)]`.
import { type Compiler, isVisible } from "../../compiler";
import { firstOf } from "../../first-of";
import type { Layout } from "../../text/layout";
import { typeAtKeys } from "../flow/trace";
import { spellStep } from "../paths/path";
import type { ResolvedSite } from "../paths/resolve";
import { walkThrough } from "../paths/steps";
import { Refusal } from "../reasons";
import type { Closure } from "./proposal";

/** One for each name in an array of keys. Undefined if the schema has no constant from which Rename reaches them. */
export function closuresFor(compiler: Compiler, layout: Layout, site: ResolvedSite): Closure[] | undefined {
  const { ts, checker } = compiler;
  const { node, ownChains = [], declaration } = site;
  if (!ts.isArrayLiteralExpression(node) || !declaration) return undefined;
  // The closure is never run, so any index will do.
  const keys = site.steps.map(({ key }) => (typeof key === "string" ? key : 0));
  return firstOf(ownChains, ({ constant, members, parentKeys }) => {
    const root = typeAtKeys(compiler, checker.getTypeAtLocation(constant), members);
    const allKeys = [...parentKeys, ...keys];
    const walk = root && walkThrough(compiler, root, allKeys);
    if (!walk || walk instanceof Refusal || walk.declarations.at(-1) !== declaration) return undefined;
    if (!isVisible(compiler, constant, node) || allKeys.some(key => typeof key === "object")) return undefined;

    let chain = [constant.text, ...members].join(".");
    return walk.steps.flatMap((step, i) => {
      const parents = walk.types[i - 1] ?? [root];
      chain += spellStep(layout, {
        ...step,
        optional: step.optional || parents.some(type => type !== type.getNonNullableType()),
      });
      const element = node.elements[i - parentKeys.length];
      return element && typeof step.key === "string"
        ? { start: element.getStart(), end: element.end, chain, key: step.key }
        : [];
    });
  });
}
