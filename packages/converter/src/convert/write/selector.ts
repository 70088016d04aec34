import type { TextEdit } from "../../text/edits";
import type { Layout } from "../../text/layout";
import { isDynamic, spellStep } from "../paths/path";
import type { Selector } from "../plan/proposal";

/** How a selector is given its model: by a binding, or by a witness. */
export interface Opening {
  callee: string;
  witness?: string;
}

/** One key is a member, `at.note`, and a path is a function. Dynamic keys stay in place, with any sites in them. */
export function writeSelector(layout: Layout, selector: Selector, { callee, witness }: Opening): TextEdit[] {
  const { start, end, steps, parameter, enclosure } = selector;
  const isMember = steps.length === 1 && witness === undefined;
  const arrow = `${layout.parenthesizes ? `(${parameter})` : parameter} => ${parameter}`;
  const subject = isMember ? callee : `${callee}(${witness === undefined ? "" : `${witness}, `}${arrow}`;

  const edits = [{ start, end, text: enclosure[0] + subject }];
  for (const step of steps) {
    const { key } = step;
    const edit = edits.at(-1)!;
    if (!isDynamic(key)) edit.text += spellStep(layout, step);
    else if (key.start < start || key.start >= end)
      edit.text += spellStep(layout, step, layout.text.slice(key.start, key.end));
    else {
      edit.text += spellStep(layout, step).slice(0, -1);
      edit.end = key.start;
      edits.push({ start: key.end, end, text: "]" });
    }
  }
  edits.at(-1)!.text += (isMember ? "" : ")") + enclosure[1];
  return edits;
}
