// Svelte's own parser reads the file. Its markup is then put as JavaScript with the same scopes, for our resolver.
import type { HostNode } from "@pathof/estree";
import { visitorKeys } from "oxc-parser";
import type { Component } from "./component";
import { freeUses } from "./free-uses";
import { installed } from "./installed";
import { attribute, markupOf } from "./tags";

interface Node extends HostNode {
  [field: string]: unknown;
}

interface ScriptTag {
  start: number;
  content: { start: number; end: number };
}

/** Where Svelte 5 and Svelte 4 differ, here and below, the newer comes first. */
interface Root {
  module?: ScriptTag;
  instance?: ScriptTag;
  fragment?: Node;
  html?: Node;
}

interface Compiler {
  parse(code: string, options: object): Root;
}

/** Nodes whose `name` is a variable, as in `use:name` or `<name.Member>`. */
const NAMES_A_VARIABLE =
  /^(?:(?:Use|Transition|Animate)Directive|Component|Action|Transition|Animation|InlineComponent)$/;

export function readSvelte(code: string, file: string): Component | undefined {
  const compiler = installed<Compiler>("svelte/compiler", file);
  // Svelte would drop a byte-order mark, and so shift every offset.
  const text = code.replace(/^\ufeff/, " ");
  // Sass, or TypeScript in Svelte 4, still waits for its preprocessor.
  const root = compiler && (parsed(compiler, text) ?? parsed(compiler, markupOf(text)));
  if (!root) return undefined;
  return {
    scripts: [root.module ?? [], root.instance ?? []].flat().map(({ start, content }) => ({
      start: content.start,
      end: content.end,
      lang: attribute(code.slice(start, content.start), "lang"),
    })),
    usesInMarkup: names => freeUses(statementsOf(root.fragment ?? root.html), names),
  };
}

function parsed(compiler: Compiler, code: string): Root | undefined {
  try {
    return compiler.parse(code, { modern: true });
  } catch {
    // Svelte reports it, if no preprocessor mends it.
    return undefined;
  }
}

function statementsOf(value: unknown): Node[] {
  if (Array.isArray(value)) return [block(value.flatMap(statementsOf))];
  const node = value as Node | null | undefined;
  if (typeof node?.type !== "string") return [];
  if (node.type in visitorKeys) return [node];

  switch (node.type) {
    case "ConstTag":
    case "DeclarationTag": {
      if (node.declaration) return [node.declaration as Node];
      const { left, right } = node.expression as Node;
      return [declaration(left), right as Node];
    }
    case "SnippetBlock":
      return [declaration(node.expression), scope(node.parameters as unknown[], [node.body])];
    case "EachBlock":
      return [
        ...[node.expression, node.fallback ?? node.else].flatMap(statementsOf),
        scope([node.context, node.index && identifier(node.index, node)], [node.key, node.body ?? node.children]),
      ];
    case "AwaitBlock":
      return [
        ...[node.expression, node.pending].flatMap(statementsOf),
        scope([node.value], [node.then]),
        scope([node.error], [node.catch]),
      ];
    default:
      return statementsOfElement(node);
  }
}

/** Of an element, an attribute, or any other node that binds at most by `let:`. */
function statementsOfElement(node: Node): Node[] {
  const { attributes = [], fragment, children, ...others } = node as Node & { attributes?: Node[] };
  const lets = attributes.filter(({ type }) => type === "LetDirective" || type === "Let");
  const rest = attributes.filter(each => !lets.includes(each));
  const isNamed = NAMES_A_VARIABLE.test(node.type) || (node.type === "StyleDirective" && node.value === true);
  // What fills a named slot has that slot's values in its own attributes too.
  const fillsSlot = rest.some(({ name }) => name === "slot");
  return [
    ...(isNamed ? [identifier(String(node.name).split(".")[0], node)] : []),
    ...[...Object.values(others), fillsSlot ? [] : rest].flatMap(statementsOf),
    scope(
      lets.map(each => each.expression ?? identifier(each.name, each)),
      [fillsSlot ? rest : [], fragment ?? children],
    ),
  ];
}

function scope(patterns: unknown[], parts: unknown[]): Node {
  return block([...patterns.filter(Boolean).map(declaration), ...parts.flatMap(statementsOf)]);
}

function block(body: Node[]): Node {
  return { type: "BlockStatement", body };
}

function declaration(id: unknown): Node {
  return { type: "VariableDeclaration", kind: "let", declarations: [{ type: "VariableDeclarator", id }] };
}

function identifier(name: unknown, { start }: Node): Node {
  return { type: "Identifier", name, start };
}
