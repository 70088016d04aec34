import type { TextEdit } from "../conversion";
import { EditedText } from "../../text/edits";
import { isSelector, type Proposal, type Selector, type Style } from "../proposal";
import { type Binding, bindingsFor, placeOf } from "./bindings";
import { importedName, writeImport } from "./imports";
import type { Layout } from "../../text/layout";
import { writeSelector } from "./selector";

export interface OwnedEdit extends TextEdit {
  /** The proposals that it is written for. */
  owners: Proposal[];
  isImport?: boolean;
}

export interface Draft {
  edited: EditedText<OwnedEdit>;
  /** The selectors that are written with their witness. */
  witnessed: Set<Proposal>;
}

/** Writes the proposals, with the import and the bindings that they need. */
export function writeFile(layout: Layout, proposals: Proposal[]): Draft {
  const { ts, file } = layout;
  const selectors = proposals.filter(isSelector);
  const nameofCalls = proposals.flatMap(proposal => (isSelector(proposal) ? [] : proposal));
  const edits: OwnedEdit[] = nameofCalls.flatMap(calls => calls.edits.map(edit => ({ ...edit, owners: [calls] })));

  const specifiers = new Set(nameofCalls.flatMap(calls => calls.imports));
  for (const name of specifiers) if (importedName(ts, file, name) === name) specifiers.delete(name);
  const imported = importedName(ts, file, "pathof");
  const macro = imported ?? (layout.names.has("pathof") ? "pathofMacro" : "pathof");
  if (!imported && selectors.some(selector => !selector.bound)) {
    specifiers.add(macro === "pathof" ? macro : `pathof as ${macro}`);
  }
  const macroIn = (style: Style): string => (style === "dot" ? macro : `${macro}.${style}`);
  const importEdit = specifiers.size > 0 ? writeImport(layout, [...specifiers], edits) : undefined;
  if (importEdit) edits.push({ ...importEdit, owners: proposals, isImport: true });

  const bindings = bindingsFor(selectors, layout.names);
  edits.push(...writeBindings(layout, bindings, macroIn, edits));
  const boundNames = new Map(bindings.flatMap(({ name, users }) => users.map(user => [user, name] as const)));

  const witnessed = new Set<Proposal>();
  const additions = new Map<TextEdit, Selector[]>();
  for (const selector of selectors) {
    const { witness, name, style } = selector;
    const bound = selector.bound ?? boundNames.get(selector);
    let call = `${bound ?? `${macroIn(style)}<${name?.text}>()`}(`;
    if (!bound && witness) {
      call = `${macroIn(style)}(${witness.text}, `;
      witnessed.add(selector);
      const { addition } = witness;
      if (addition)
        additions
          .set(addition, additions.get(addition) ?? [])
          .get(addition)!
          .push(selector);
    }
    for (const edit of writeSelector(layout, selector, call)) edits.push({ ...edit, owners: [selector] });
  }
  for (const [addition, owners] of additions) edits.push({ ...addition, owners });
  return { edited: new EditedText(file.text, edits), witnessed };
}

function writeBindings(
  layout: Layout,
  bindings: Binding[],
  macroIn: (style: Style) => string,
  others: readonly OwnedEdit[],
): OwnedEdit[] {
  const { semicolon } = layout;
  const places = new Set<number | undefined>();
  return bindings.map(binding => {
    const line = `const ${binding.name} = ${macroIn(binding.style)}<${binding.model.text}>()${semicolon}`;
    const place = placeOf(layout, binding);
    const lines = places.has(place) ? [line] : ["", line];
    places.add(place);
    return { ...insertion(layout, place, lines, others), owners: binding.users };
  });
}

function insertion(layout: Layout, place: number | undefined, lines: string[], others: readonly OwnedEdit[]): TextEdit {
  const { lineEnd, file } = layout;
  if (place !== undefined) {
    // The statement may be ts-nameof's import, which goes with its line.
    const start = others.find(edit => edit.start < place && place < edit.end)?.start;
    return start === undefined
      ? layout.linesAfter(place, lines)
      : { start, end: start, text: lines.join(lineEnd) + lineEnd };
  }
  // The file starts with no import, so it follows the new one.
  const { start, text } = others.find(edit => edit.isImport) ?? { start: file.statements[0].getStart(), text: lineEnd };
  const line = lines.at(-1);
  return { start, end: start, text: text.endsWith(lineEnd) ? line + lineEnd + lineEnd : lineEnd + lineEnd + line };
}
