// The type errors that ejecting a file has brought, and which calls may be behind them.
import type { TextEdit } from "@pathof/converter";
import type TS from "typescript";
import { offsetBefore } from "./edits";
import type { Source } from "./source";
import type { Site } from "./write";

/** An unused declaration, parameter or directive. No assertion mends those. */
const UNUSED = new Set([2578, 6133, 6192, 6196, 6198, 6199]);

export function newErrors(before: TS.Program, after: TS.Program, name: string, edits: TextEdit[]): TS.Diagnostic[] {
  const errors = after.getSemanticDiagnostics(after.getSourceFile(name)).filter(({ file }) => file !== undefined);
  if (errors.length === 0) return [];
  const old = new Set(
    before.getSemanticDiagnostics(before.getSourceFile(name)).map(({ code, start = 0 }) => {
      const edit = edits.find(each => each.start <= start && start < each.end);
      return `${code} ${edit?.start ?? start}`;
    }),
  );
  return errors.filter(({ code, start = 0 }) => !old.has(`${code} ${offsetBefore(edits, start)}`));
}

/** The calls nearest to the error: in it, around it, behind the names that it uses, or failing all that anywhere. */
export function suspects(source: Source, error: TS.Diagnostic, sites: Site[], edits: TextEdit[]): Site[] {
  const { ts } = source;
  const { code, start = 0, length = 0 } = error;
  if (UNUSED.has(code)) return [];
  const [from, to] = [start, start + length].map(offset => offsetBefore(edits, offset));
  const touches = (node: TS.Node): boolean => node.getStart() <= to && from < node.end;
  const holderOf = (node: TS.Node): TS.Node =>
    ts.findAncestor(node, each => ts.isJsxAttribute(each) || ts.isStatement(each)) ?? node;
  const within = (nodes: TS.Node[]): Site[] =>
    sites.filter(({ call }) => nodes.some(({ pos, end }) => pos <= call.pos && call.end <= end));

  const names = source.identifiers.filter(touches);
  const rings = [
    () => sites.filter(({ call }) => touches(call)),
    () => within(declarationsBehind(source, names)),
    () => sites.filter(({ call }) => touches(holderOf(call))),
    () => within(declarationsBehind(source, names.map(holderOf))),
    () => sites.filter(({ call }) => !ts.isJsxAttribute(holderOf(call))),
  ];
  for (const ring of rings) {
    const found = ring();
    if (found.length > 0) return found;
  }
  return [];
}

/** The variables and functions of this file that the nodes refer to, and those that these refer to. */
function declarationsBehind({ ts, checker, file }: Source, nodes: TS.Node[]): TS.Node[] {
  const found = new Set<TS.Node>();
  const visit = (node: TS.Node): void => {
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit);
    const declared = checker.getSymbolAtLocation(node)?.valueDeclaration;
    const declaration =
      declared && ts.isBindingElement(declared) ? ts.walkUpBindingElementsAndPatterns(declared) : declared;
    if (declaration?.getSourceFile() === file) found.add(declaration);
  };
  new Set(nodes).forEach(visit);
  for (const declaration of found) visit(declaration);
  return [...found];
}
