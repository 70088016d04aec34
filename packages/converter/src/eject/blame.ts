// Which calls may be behind a type error that ejecting has brought.
import { Shape } from "@pathof/core";
import type TS from "typescript";
import { descendants } from "../compiler";
import type { Range } from "../text/edits";
import type { PlannedCall } from "./plan/calls";
import type { MacroSource } from "./read/macro-source";

/** The nearest calls to an error's place in the original: in it, in the declarations that it uses, then further off. */
export function suspectCalls(source: MacroSource, calls: PlannedCall[], place: Range): PlannedCall[] {
  const { ts, file } = source;
  // An error at the name of a variable or a property is about its value.
  const named = [...descendants(file)].find(
    node => ts.hasOnlyExpressionInitializer(node) && node.name.end === place.end,
  );
  const [start, end] = [place.start, named?.end ?? place.end];
  const touches = (node: TS.Node): boolean => node.getStart() <= end && start < node.end;
  const statementOrAttributeOf = (node: TS.Node): TS.Node =>
    ts.findAncestor(node, each => ts.isJsxAttribute(each) || ts.isStatement(each)) ?? node;
  const inDeclarationsOf = (nodes: TS.Node[]): PlannedCall[] => {
    const declarations = declarationsUsedBy(source, nodes);
    return calls.filter(({ node }) => declarations.some(each => each.pos <= node.pos && node.end <= each.end));
  };

  const names = [...source.references.keys()].filter(touches);
  const searches = [
    () => calls.filter(({ node }) => touches(node)),
    () => inDeclarationsOf(names),
    () => calls.filter(({ node }) => touches(statementOrAttributeOf(node))),
    () => inDeclarationsOf(names.map(statementOrAttributeOf)),
    () => calls.filter(({ node }) => !ts.isJsxAttribute(statementOrAttributeOf(node))),
  ];
  for (const search of searches) {
    const found = search();
    if (found.length > 0) return found.filter(call => !isOlderError(source, call, start));
  }
  return [];
}

/** In `setValue("a", 1)`, no assertion on the string mends an error at an argument: the macro's call had only hidden it. */
function isOlderError({ ts }: MacroSource, { node: { parent }, replacement }: PlannedCall, offset: number): boolean {
  const others = replacement.shape === Shape.String && ts.isCallExpression(parent) ? parent.arguments : [];
  return others.some(each => each.getStart() === offset);
}

/** The declarations of this file that the nodes refer to, and those that these refer to. */
function declarationsUsedBy({ ts, file, references }: MacroSource, nodes: TS.Node[]): TS.Node[] {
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
