import type { TextEdit } from "../convert/conversion";

/** The edits are in source order and do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let from = 0;
  for (const edit of edits) {
    result += text.slice(from, edit.start) + edit.text;
    from = edit.end;
  }
  return result + text.slice(from);
}

/** A text after its edits, which knows where each of its characters came from. */
export class EditedText<Edit extends TextEdit> {
  readonly edits: Edit[];
  readonly text: string;
  private readonly starts: number[] = [];

  /** Insertions at one place keep the order that they are given in. */
  constructor(original: string, edits: readonly Edit[]) {
    this.edits = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
    this.text = applyEdits(original, this.edits);
    let growth = 0;
    for (const { start, end, text } of this.edits) {
      this.starts.push(start + growth);
      growth += text.length - (end - start);
    }
  }

  /** The offset in the original. All that an edit wrote comes from the start of that edit. */
  origin(offset: number): { offset: number; edit?: Edit } {
    let low = 0;
    for (let high = this.starts.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.starts[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    if (low === 0) return { offset };
    const edit = this.edits[low - 1];
    const beyond = offset - this.starts[low - 1] - edit.text.length;
    return beyond < 0 ? { offset: edit.start, edit } : { offset: edit.end + beyond };
  }
}
