import { diffArrays } from "diff";
import { EditedText, type OriginalPlace, type TextEdit } from "./edits";
import { linesOf } from "./lines";

/** A word or one other character. Both quotes count as one token, as a formatter may swap them. */
const TOKEN = /[\p{ID_Continue}$]+|\S/gu;

/** An edited text as it will be written, which still knows where each of its tokens came from. */
export class FormattedText<Edit extends TextEdit = TextEdit> {
  private formatting: EditedText | undefined;

  constructor(
    readonly edited: EditedText<Edit>,
    readonly text: string = edited.text,
    /** The lines, from 0, that a directive keeps from being formatted, in a file that passed its formatter before. */
    readonly heldByDirectives: readonly number[] = [],
  ) {}

  /** The edits that wrote a part of that line, from 0. */
  editsOnLine(line: number): Edit[] {
    const lines = linesOf(this.text);
    const start = lines.slice(0, line).join("").length;
    const tokens = [...(lines[line] ?? "").matchAll(TOKEN)];
    return [...new Set(tokens.flatMap(({ index }) => this.origin(start + index).edit ?? []))];
  }

  origin(offset: number): OriginalPlace<Edit> {
    const { edited, text } = this;
    if (text === edited.text) return edited.origin(offset);
    this.formatting ??= new EditedText(edited.text, editsBetween(edited.text, text));
    return edited.origin(this.formatting.origin(offset).offset);
  }
}

/** One edit for each stretch that differs between two tokens that both texts have. */
function editsBetween(from: string, to: string): TextEdit[] {
  const [old, now] = [from, to].map(text => [...text.matchAll(TOKEN)]);
  const [oldTokens, newTokens] = [old, now].map(tokens => tokens.map(([token]) => (token === "'" ? '"' : token)));
  const edits: TextEdit[] = [];
  let [i, j, start, newStart] = [0, 0, 0, 0];
  const reach = (end: number, newEnd: number): void => {
    const text = to.slice(newStart, newEnd);
    if (text !== from.slice(start, end)) edits.push({ start, end, text });
  };
  for (const { added, removed, count } of diffArrays(oldTokens, newTokens)) {
    if (added) j += count;
    else if (removed) i += count;
    else {
      for (const last = i + count; i < last; i++, j++) {
        reach(old[i].index, now[j].index);
        [start, newStart] = [old[i].index + old[i][0].length, now[j].index + now[j][0].length];
      }
    }
  }
  reach(from.length, to.length);
  return edits;
}
