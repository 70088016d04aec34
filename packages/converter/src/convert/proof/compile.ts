import { expand, type Node, type Replacement, Shape } from "@pathof/core";
import { type TreeNode, TreeSyntax } from "@pathof/estree";
import { parseSync, visitorKeys } from "oxc-parser";
import { type Hole, isHole, isSelector, markOf, type Proposal, type Selector } from "../proposal";
import { Refusal } from "../reasons";
import type { Draft } from "../write/file";

/** What a replacement gives. A hole stands for the value of its dynamic key. */
type Value = string | number | Hole | undefined | Value[];

/** Has the core compile the draft, and refuses each proposal that does not come back as the value that it replaced. */
export function refusedByCore(fileName: string, draft: Draft, proposals: Proposal[]): Map<Proposal, Refusal> {
  const { edited } = draft;
  const lang = /\.[cm]?ts$/.test(fileName) ? "ts" : fileName.endsWith(".tsx") ? "tsx" : "jsx";
  const { program } = parseSync(fileName, edited.text, { lang, sourceType: "module" });
  const { edits, diagnostics } = expand(new TreeSyntax(program, visitorKeys, edited.text));
  const originOf = (node: Node): ReturnType<typeof edited.origin> => edited.origin((node as TreeNode).host.start!);

  const refused = new Map<Proposal, Refusal>();
  for (const { node, message } of diagnostics) {
    for (const owner of originOf(node).edit?.owners ?? []) {
      refused.set(owner, new Refusal(isSelector(owner) ? "spelling" : "nameof", message.split("\n", 1)[0]));
    }
  }
  const replacements = new Map(edits.map(({ call, replacement }) => [originOf(call).edit?.owners[0], replacement]));
  for (const selector of proposals.filter(isSelector)) {
    const replacement = replacements.get(selector);
    const holes = selector.paths.flatMap(({ steps }) => steps.map(step => step.key).filter(isHole));
    const holeOf = (node: Node): Hole | undefined => {
      const { offset } = originOf(node);
      return holes.find(({ start, end }) => start <= offset && offset < end);
    };
    const value = replacement && evaluate(replacement, holeOf, new Map());
    const isSame = JSON.stringify(marked(value)) === JSON.stringify(valueOf(selector));
    if (!isSame && !refused.has(selector)) refused.set(selector, new Refusal("spelling"));
  }
  return refused;
}

function valueOf({ paths, list }: Selector): Value {
  const values = paths.map(({ value }) => value);
  return list ? values : values[0];
}

function evaluate(
  replacement: Replacement,
  holeOf: (node: Node) => Hole | undefined,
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
      if (test.shape !== Shape.IsNumber) return undefined;
      return inner((inner(test.children[0]) as Hole | undefined)?.isNumber ? ifNumber : otherwise);
    }
    default:
      return undefined;
  }
}

function marked(value: Value): Value {
  if (Array.isArray(value)) return value.map(marked);
  return typeof value === "object" ? markOf(value.start) : value;
}
