// Which calls may be behind a type error that ejecting has brought.
import { Shape } from "@pathof/core";
import type TS from "typescript";
import { descendants } from "../compiler";
import type { Range } from "../text/edits";
import type { Call } from "./plan/calls";
import type { Source } from "./read/source";

/** The calls nearest to a place in the original: in it, around it, behind the names that it uses, or anywhere. */
export function suspects(source: Source, calls: Call[], place: Range): Call[] {
  const { ts, file } = source;
  // An error at the name of a variable or a property is about its value.
  const named = [...descendants(file)].find(
    node => ts.hasOnlyExpressionInitializer(node) && node.name.end === place.end,
  );
  const [start, end] = [place.start, named?.end ?? place.end];
  const touches = (node: TS.Node): boolean => node.getStart() <= end && start < node.end;
  const holderOf = (node: TS.Node): TS.Node =>
    ts.findAncestor(node, each => ts.isJsxAttribute(each) || ts.isStatement(each)) ?? node;
  const behind = (nodes: TS.Node[]): Call[] => {
    const declarations = declarationsBehind(source, nodes);
    return calls.filter(({ node }) => declarations.some(each => each.pos <= node.pos && node.end <= each.end));
  };

  const names = [...source.references.keys()].filter(touches);
  const rings = [
    () => calls.filter(({ node }) => touches(node)),
    () => behind(names),
    () => calls.filter(({ node }) => touches(holderOf(node))),
    () => behind(names.map(holderOf)),
    () => calls.filter(({ node }) => !ts.isJsxAttribute(holderOf(node))),
  ];
  for (const ring of rings) {
    const found = ring();
    if (found.length > 0) return found.filter(call => !isBeside(source, call, start));
  }
  return [];
}

/** A string among arguments has the type that they need. An error at one of them is older, and the call had hidden it. */
function isBeside({ ts }: Source, { node: { parent }, replacement }: Call, offset: number): boolean {
  const others = replacement.shape === Shape.String && ts.isCallExpression(parent) ? parent.arguments : [];
  return others.some(each => each.getStart() === offset);
}

/** The declarations of this file that the nodes refer to, and those that these refer to. */
function declarationsBehind({ ts, file, references }: Source, nodes: TS.Node[]): TS.Node[] {
  const found = new Set<TS.Node>();
  const visit = (root: TS.Node): void => {
    for (const node of descendants(root)) {
      for (const each of references.get(node as TS.Identifier) ?? []) {
        if (each.getSourceFile() === file)
          found.add(ts.isBindingElement(each) ? ts.walkUpBindingElementsAndPatterns(each) : each);
      }
    }
  };
  new Set(nodes).forEach(visit);
  for (const declaration of found) visit(declaration);
  return [...found];
}
