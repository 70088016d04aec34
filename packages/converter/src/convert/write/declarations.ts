// Puts the new bindings and types in their places.
import type TS from "typescript";
import type { TextEdit } from "../../text/edits";
import type { Layout } from "../../text/layout";
import type { Selector } from "../plan/proposal";
import type { Binding } from "./bindings";
import { atTop, leadingImports } from "./imports";
import { linesAfter, linesBefore } from "./lines";
import { owned, type OwnedEdit } from "./target";

export function writeBindings(
  layout: Layout,
  bindings: Binding[],
  macroFor: (binding: Binding) => string,
  removals: TextEdit[],
): OwnedEdit[] {
  const { ts, lineEnd } = layout;
  const taken = new Set<TS.Node>();
  return bindings.flatMap(binding => {
    const { name, model, scope, users } = binding;
    const lines = [`const ${name} = ${macroFor(binding)}<${model.text}>()${layout.semicolon}`];
    const below = model.edit?.alias?.before;
    if (below && below.pos <= users[0].start) return owned([linesBefore(layout, below, lines, true)], users);
    const anchor = anchorOf(layout, binding);
    const isFirst = !taken.has(anchor ?? scope);
    taken.add(anchor ?? scope);
    if (!anchor) {
      const [first] = scope.statements;
      const apart = !ts.isVariableStatement(first);
      return owned([ts.isBlock(scope) ? linesBefore(layout, first, lines, apart) : atTop(layout, lines)], users);
    }
    // The statement may be ts-nameof's import, which goes with its line.
    const { start } = removals.find(edit => edit.start < anchor.end && anchor.end < edit.end) ?? {};
    if (start === undefined) return owned([linesAfter(layout, anchor, lines, isFirst)], users);
    const blank = isFirst && layout.endsParagraph(anchor.end) ? lineEnd : "";
    return owned([{ start, end: start, text: blank + lines[0] + lineEnd }], users);
  });
}

/** The statement to follow: the imports, or the model's declaration if that comes before the first use. */
function anchorOf(layout: Layout, { scope, model, users }: Binding): TS.Statement | undefined {
  const { ts } = layout;
  const last = ts.isSourceFile(scope) ? leadingImports(layout).at(-1) : undefined;
  const { declaredAt } = model;
  if (declaredAt <= (last?.end ?? 0) || declaredAt > users[0].start) return last;
  const between = scope.statements.filter(({ end }) => declaredAt <= end && end <= users[0].start);
  if (ts.isBlock(scope)) return between[0];
  // The binding goes after the paragraph, and after any types that are inferred from the model's schema.
  const isInferred = (next: TS.Statement | undefined): boolean =>
    next !== undefined && ts.isTypeAliasDeclaration(next) && /^[\w.]*<?typeof /.test(next.type.getText());
  return between.find(({ end }, i) => layout.endsParagraph(end) && !isInferred(between[i + 1])) ?? between[0];
}

export function writeTypeEdits(layout: Layout, named: Selector[]): OwnedEdit[] {
  const edits = new Set(named.flatMap(({ name }) => name!.edit ?? []));
  return [...edits].flatMap(edit => {
    const { start, end, text, alias } = edit;
    const declaration = alias ? [linesBefore(layout, alias.before, [alias.declaration], true)] : [];
    return owned(
      [...declaration, { start, end, text }],
      named.filter(({ name }) => name!.edit === edit),
    );
  });
}
