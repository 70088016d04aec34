import { MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import { EditedText, type Range, type TextEdit } from "../../text/edits";
import type { Layout } from "../../text/layout";
import { withTheirLines } from "../../text/removal";
import type { Style } from "../libraries/library";
import type { ModelName, TypeImport } from "../models/model-name";
import { isSelector, type Proposal, type Selector } from "../plan/proposal";
import { importedName } from "../syntax/imports";
import { type Binding, bindingsFor } from "./bindings";
import { atTop, leadingImports, writeImport } from "./imports";
import { linesAfter, linesBefore } from "./lines";
import { type Opening, writeSelector } from "./selector";
import type { OwnedEdit, TargetFile } from "./target";

export interface FileEdit {
  proposals: Proposal[];
  edited: EditedText<OwnedEdit>;
  /** The selectors that are written with their witness. */
  witnessed: Set<Proposal>;
  /** Those that only a type check can tell to be right, as they are written here. */
  unsure: Set<Proposal>;
}

/** Writes the proposals, with the imports and the bindings that they need. */
export function editFile(target: TargetFile, proposals: Proposal[]): FileEdit {
  const { layout } = target;
  const { ts, file } = layout;
  const selectors = proposals.filter(isSelector);
  const nameofCalls = proposals.flatMap(proposal => (isSelector(proposal) ? [] : proposal));
  const imported = importedName(ts, file, "pathof");
  const macro = imported ?? (layout.names.has("pathof") ? "pathofMacro" : "pathof");
  const macroIn = (style: Style): string => (style === "dot" ? macro : `${macro}.${style}`);
  const curried = ({ text }: ModelName, style: Style): string => `${macroIn(style)}<${text}>()`;

  const bindings = bindingsFor(layout, selectors);
  const boundNames = new Map(bindings.flatMap(({ name, users }) => users.map(user => [user, name] as const)));
  const witnessed = new Set<Proposal>();
  const unsure = new Set<Proposal>(nameofCalls);
  const named: Selector[] = [];
  const edits: OwnedEdit[] = [];
  for (const selector of selectors) {
    const { bound, name, witness, style } = selector;
    let opening: Opening;
    let isConfirmed = true;
    if (bound) opening = { callee: bound };
    else if (witness && !boundNames.has(selector)) {
      opening = { callee: macroIn(style), witness: witness.text };
      isConfirmed = witness.isConfirmed;
      witnessed.add(selector);
    } else {
      opening = { callee: boundNames.get(selector) ?? curried(name!, style) };
      isConfirmed = name!.isConfirmed;
      named.push(selector);
    }
    if (!isConfirmed || !selector.keepsType) unsure.add(selector);
    edits.push(...owned(writeSelector(layout, selector, opening), [selector]));
  }

  const values = new Set(nameofCalls.flatMap(calls => calls.imports));
  for (const name of values) if (importedName(ts, file, name) === name) values.delete(name);
  if (!imported && selectors.some(({ bound }) => !bound)) values.add(macro === "pathof" ? macro : `pathof as ${macro}`);
  const others = nameofCalls.flatMap(calls => owned(calls.edits, [calls]));
  const declare = ({ name, model, style }: Binding): string =>
    `const ${name} = ${curried(model, style)}${layout.semicolon}`;
  // Insertions at one place keep this order.
  const all = [
    ...writeImports(target, [...values], named, proposals, others),
    ...writeBindings(layout, bindings, declare, others),
    ...others,
    ...edits,
    ...removePrefixes(layout, selectors),
  ];
  return { proposals, edited: new EditedText(layout.text, all), witnessed, unsure };
}

function owned(edits: TextEdit[], owners: Proposal[]): OwnedEdit[] {
  return edits.map(edit => ({ ...edit, owners }));
}

function writeImports(
  target: TargetFile,
  values: string[],
  named: Selector[],
  all: Proposal[],
  others: TextEdit[],
): OwnedEdit[] {
  const modules = new Map([[MACRO_MODULE, { types: new Map<string, TypeImport>(), owners: [...all] }]]);
  for (const selector of named) {
    for (const type of selector.name!.imports) {
      if (!modules.has(type.from)) modules.set(type.from, { types: new Map(), owners: [] });
      modules.get(type.from)!.types.set(type.name, type);
      modules.get(type.from)!.owners.push(selector);
    }
  }
  return [...modules].flatMap(([from, { types, owners }]) =>
    owned(writeImport(target, from, from === MACRO_MODULE ? values : [], [...types.values()], others), owners),
  );
}

function writeBindings(
  layout: Layout,
  bindings: Binding[],
  declare: (binding: Binding) => string,
  removals: TextEdit[],
): OwnedEdit[] {
  const { ts, lineEnd } = layout;
  const taken = new Set<TS.Node>();
  return bindings.flatMap(binding => {
    const { scope, users } = binding;
    const lines = [declare(binding)];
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

/** Removes each prefix that is no longer used. Later ones go first, since one prefix may be built on another. */
function removePrefixes(layout: Layout, selectors: Selector[]): OwnedEdit[] {
  const prefixes = new Map(selectors.flatMap(({ prefixes: own }) => own.map(it => [it.statement, it.uses] as const)));
  const gone: Range[] = [...selectors];
  return [...prefixes]
    .toSorted(([a], [b]) => b.pos - a.pos)
    .flatMap(([statement, uses]) => {
      if (!uses.every(use => gone.some(({ start, end }) => start <= use && use < end))) return [];
      const [edit] = withTheirLines(layout.text, [{ start: statement.getStart(), end: statement.end, text: "" }]);
      gone.push(edit);
      return owned(
        [edit],
        selectors.filter(it => it.prefixes.some(prefix => prefix.statement === statement)),
      );
    });
}
