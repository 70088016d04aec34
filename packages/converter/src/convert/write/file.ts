// Step 5: writes a file's edits.
import { MACRO_MODULE } from "@pathof/core";
import { EditedText, type Range, type TextEdit } from "../../text/edits";
import type { Layout } from "../../text/layout";
import { withTheirLines } from "../../text/removal";
import type { Style } from "../libraries/library";
import type { TypeImport } from "../models/model-name";
import { isSelector, type Proposal, type Selector } from "../plan/proposal";
import { type MacroExport, macroImport } from "../syntax/imports";
import { bindingsFor } from "./bindings";
import { writeBindings, writeTypeEdits } from "./declarations";
import { writeImport } from "./imports";
import { writeSelector } from "./selector";
import { owned, type OwnedEdit, type TargetFile } from "./target";

export type Way = "bound" | "name" | "witness" | "closures";

export interface FileEdit {
  proposals: Proposal[];
  edited: EditedText<OwnedEdit>;
  /** How each selector is given its model. One is missing, and not written, if no name was free for its binding. */
  ways: Map<Proposal, Way>;
  /** Those that only a type check can tell to be right, as they are written here. */
  unsure: Set<Proposal>;
}

/** Writes the proposals, with the imports, the bindings and the types that they need. */
export function editFile(target: TargetFile, proposals: Proposal[]): FileEdit {
  const { layout } = target;
  const { ts, file } = layout;
  const selectors = proposals.filter(isSelector);
  const nameofCalls = proposals.flatMap(proposal => (isSelector(proposal) ? [] : proposal));
  const values = new Set(nameofCalls.flatMap(calls => calls.imports));
  const importOf = (exported: MacroExport): string => {
    const { name, specifier } = macroImport(ts, file, exported, layout.names.has(exported));
    if (specifier) values.add(specifier);
    return name;
  };
  const pathofIn = (style: Style): string => importOf("pathof") + (style === "dot" ? "" : `.${style}`);

  const bindings = bindingsFor(layout, selectors);
  const boundNames = new Map(bindings.flatMap(({ name, users }) => users.map(user => [user, name] as const)));
  const ways = new Map<Proposal, Way>();
  const unsure = new Set<Proposal>(nameofCalls);
  const edits: OwnedEdit[] = [];
  for (const selector of selectors) {
    const { bound, name, witness, closures, style } = selector;
    const write = (way: Way, isSure: boolean, own: TextEdit[]): void => {
      ways.set(selector, way);
      if (!isSure || !selector.keepsType) unsure.add(selector);
      edits.push(...owned(own, [selector]));
    };
    const callee = bound ?? boundNames.get(selector);
    if (callee)
      write(
        bound ? "bound" : "name",
        !name || (name.isConfirmed && !name.edit?.optionalIn),
        writeSelector(layout, selector, { callee }),
      );
    else if (witness)
      write(
        "witness",
        witness.isConfirmed,
        writeSelector(layout, selector, { callee: pathofIn(style), witness: witness.text }),
      );
    else if (closures)
      write(
        "closures",
        false,
        closures.map(({ start, end, chain }) => ({ start, end, text: `${importOf("nameof")}(() => ${chain})` })),
      );
  }

  const named = [...boundNames.keys()];
  const others = nameofCalls.flatMap(calls => owned(calls.edits, [calls]));
  const declarations = writeBindings(layout, bindings, ({ style }) => pathofIn(style), others);
  // Insertions at one place keep this order.
  const all = [
    ...writeImports(target, [...values], named, proposals, others),
    ...writeTypeEdits(layout, named),
    ...declarations,
    ...others,
    ...edits,
    ...removePrefixes(layout, selectors),
  ];
  return { proposals, edited: new EditedText(layout.text, all), ways, unsure };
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
