// The type errors that ejecting a file has brought, and which calls may be behind them.
import type { TextEdit } from "@pathof/converter";
import type TS from "typescript";
import type { TypeScript } from "../projects/compiler";
import { offsetBefore } from "./edits";
import type { Site } from "./write";

/** An unused declaration, parameter or directive. No assertion mends those. */
const UNUSED = new Set([2578, 6133, 6192, 6196, 6198, 6199]);

export function newErrors(before: TS.Program, after: TS.Program, name: string, edits: TextEdit[]): TS.Diagnostic[] {
  const errors = after.getSemanticDiagnostics(after.getSourceFile(name));
  if (errors.length === 0) return [];
  const old = new Set(
    before.getSemanticDiagnostics(before.getSourceFile(name)).map(({ code, start = 0 }) => {
      const edit = edits.find(each => each.start <= start && start < each.end);
      return `${code} ${edit?.start ?? start}`;
    }),
  );
  return errors.filter(({ code, start = 0 }) => !old.has(`${code} ${offsetBefore(edits, start)}`));
}

/** The calls inside the error. Failing that, those whose type can travel: all but JSX attributes. */
export function suspects(ts: TypeScript, error: TS.Diagnostic, sites: Site[], edits: TextEdit[]): Site[] {
  const { code, start = 0, length = 0 } = error;
  if (UNUSED.has(code)) return [];
  const [from, to] = [start, start + length].map(offset => offsetBefore(edits, offset));
  const touches = (node: TS.Node): boolean => node.getStart() <= to && from < node.end;
  const holderOf = ({ call }: Site): TS.Node =>
    ts.findAncestor(call, node => ts.isJsxAttribute(node) || ts.isPropertyAssignment(node) || ts.isStatement(node)) ??
    call;
  const rings = [
    (site: Site) => touches(site.call),
    (site: Site) => touches(holderOf(site)),
    (site: Site) => !ts.isJsxAttribute(holderOf(site)) && !ts.isCallExpression(site.call.parent),
    (site: Site) => !ts.isJsxAttribute(holderOf(site)),
  ];
  return rings.map(ring => sites.filter(ring)).find(found => found.length > 0) ?? [];
}
