import type { TextEdit } from "../conversion";
import { isHole, type Path, type Selector } from "../proposal";
import type { Layout } from "../../text/layout";

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** `call` is all that comes before the selector, such as `at(`. Dynamic keys, and an array's layout, stay in place. */
export function writeSelector(layout: Layout, selector: Selector, call: string): TextEdit[] {
  const { start, end, list, parameter, needsBraces } = selector;
  const opening = `${needsBraces ? "{" : ""}${call}${layout.parenthesizes ? `(${parameter})` : parameter} => `;
  const closing = needsBraces ? ")}" : ")";
  const edits = selector.paths.flatMap(path => writePath(layout, path, parameter));
  if (list) {
    return [
      { start, end: list.start + 1, text: `${opening}[` },
      ...edits,
      { start: list.end - 1, end, text: `]${closing}` },
    ];
  }
  edits[0].text = opening + edits[0].text;
  edits.at(-1)!.text += closing;
  return edits;
}

function writePath(layout: Layout, { start, end, steps }: Path, parameter: string): TextEdit[] {
  const edits = [{ start, end, text: parameter }];
  for (const { key, optional, indexed } of steps) {
    const edit = edits.at(-1)!;
    if (typeof key === "string" && !indexed && IDENTIFIER.test(key)) {
      edit.text += `${optional ? "?" : ""}.${key}`;
      continue;
    }
    edit.text += optional ? "?.[" : "[";
    if (isHole(key)) {
      edit.end = key.start;
      edits.push({ start: key.end, end, text: "]" });
    } else edit.text += `${typeof key === "string" ? layout.string(key) : key}]`;
  }
  return edits;
}
