// Step 6: proves the edits. The core has to compile each to the very value that it replaced.
import { expand, type Node, type Replacement, Shape } from "@pathof/core";
import { type TreeNode, TreeSyntax } from "@pathof/estree";
import { parseSync, visitorKeys } from "oxc-parser";
import type { FormattedText } from "../../text/formatted";
import { type DynamicKey, isDynamic, markOf } from "../paths/path";
import { isSelector, type Proposal, type Selector } from "../plan/proposal";
import { Refusal } from "../reasons";
import type { FileEdit } from "../write/file";
import type { OwnedEdit } from "../write/target";

/** What a replacement gives. A hole stands for the value of its dynamic key. */
type Value = string | number | DynamicKey | undefined | Value[];

/** Has the core compile the draft, and refuses each proposal that does not come back as the value that it replaced. */
export function refusedByCore(
  fileName: string,
  draft: FormattedText<OwnedEdit>,
  { proposals, ways }: FileEdit,
): Map<Proposal, Refusal> {
  const lang = /\.[cm]?ts$/.test(fileName) ? "ts" : fileName.endsWith(".tsx") ? "tsx" : "jsx";
  const { program } = parseSync(fileName, draft.text, { lang, sourceType: "module" });
  const { edits, diagnostics } = expand(new TreeSyntax(program, visitorKeys, draft.text));
  const ownersOf = (node: Node): Proposal[] => draft.origin((node as TreeNode).host.start!).edit?.owners ?? [];

  const refused = new Map<Proposal, Refusal>();
  for (const { node, message } of diagnostics) {
    for (const owner of ownersOf(node)) {
      refused.set(owner, new Refusal(isSelector(owner) ? "spelling" : "nameof", message.split("\n", 1)[0]));
    }
  }
  const replacements = new Map(proposals.map(proposal => [proposal, [] as Replacement[]]));
  for (const { call, replacement } of edits) replacements.get(ownersOf(call)[0])?.push(replacement);
  for (const selector of proposals.filter(isSelector)) {
    const values = replacements.get(selector)!.map(each => evaluate(each, holesOf(selector, each), new Map()));
    const wanted = ways.get(selector) === "closures" ? selector.closures!.map(({ key }) => key) : [selector.value];
    if (!ways.has(selector)) refused.set(selector, new Refusal("unnamed-model", "no name is free for its binding"));
    const isSame = JSON.stringify(marked(values)) === JSON.stringify(wanted);
    if (!isSame && !refused.has(selector)) refused.set(selector, new Refusal("spelling"));
  }
  return refused;
}

/** Pairs the expressions that the replacement keeps with the selector's dynamic keys, in the order of the text. */
function holesOf({ steps }: Selector, replacement: Replacement): (node: Node) => DynamicKey | undefined {
  const startOf = (node: Node): number => (node as TreeNode).host.start!;
  const kept = ({ shape, node, children }: Replacement): number[] =>
    shape === Shape.Kept || shape === Shape.Copied ? [startOf(node!)] : children.flatMap(kept);
  const starts = [...new Set(kept(replacement))].toSorted((a, b) => a - b);
  const holes = steps.map(({ key }) => key).filter(isDynamic);
  return node => holes[starts.indexOf(startOf(node))];
}

function evaluate(
  replacement: Replacement,
  holeOf: (node: Node) => DynamicKey | undefined,
  locals: Map<string, Value>,
): Value {
  const { shape, text, texts, children, node } = replacement;
  const inner = (child: Replacement): Value => evaluate(child, holeOf, locals);
  switch (shape) {
    case Shape.String:
      return text;
    case Shape.Number:
      return Number(text);
    case Shape.Array:
      return children.map(inner);
    case Shape.Kept:
    case Shape.Copied:
      return holeOf(node!);
    case Shape.Local:
      return locals.get(text);
    case Shape.Template:
      return texts.map((part, i) => (i === 0 ? part : `${marked(inner(children[i - 1]))}${part}`)).join("");
    case Shape.Call: {
      const [callee, ...values] = children;
      return evaluate(callee.children[0], holeOf, new Map(callee.texts.map((name, i) => [name, inner(values[i])])));
    }
    case Shape.Conditional: {
      const [test, ifNumber, otherwise] = children;
      const key = test.shape === Shape.IsNumber ? (inner(test.children[0]) as DynamicKey | undefined) : undefined;
      // The two branches differ, so a key that may take either has no one value.
      if (!key || key.kind === "unknown") return undefined;
      return inner(key.kind === "number" ? ifNumber : otherwise);
    }
    default:
      return undefined;
  }
}

function marked(value: Value): Value {
  if (Array.isArray(value)) return value.map(marked);
  return typeof value === "object" ? markOf(value.start) : value;
}
