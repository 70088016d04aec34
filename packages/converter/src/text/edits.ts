/** Offsets into a source file's text. */
export interface Range {
  start: number;
  end: number;
}

export interface TextEdit extends Range {
  text: string;
}

/** Where a character was in the original, and the edit that wrote it, if one did. */
export interface OriginalPlace<Edit> {
  offset: number;
  edit?: Edit;
}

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

/** In source order, less those that lie within another. */
export function outermost<Edit extends TextEdit>(edits: readonly Edit[]): Edit[] {
  const kept: Edit[] = [];
  const replaces = ({ start, end }: Edit): number => Number(end > start);
  for (const edit of edits.toSorted((a, b) => a.start - b.start || replaces(a) - replaces(b) || b.end - a.end)) {
    if (edit.start >= (kept.at(-1)?.end ?? 0)) kept.push(edit);
  }
  return kept;
}

/** A text after its edits, which knows where each of its characters came from. */
export class EditedText<Edit extends TextEdit = TextEdit> {
  readonly edits: Edit[];
  readonly text: string;
  private readonly starts: number[] = [];

  /** Insertions at one place keep the order that they are given in. */
  constructor(
    readonly original: string,
    edits: readonly Edit[],
  ) {
    this.edits = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
    this.text = applyEdits(original, this.edits);
    let growth = 0;
    for (const { start, end, text } of this.edits) {
      this.starts.push(start + growth);
      growth += text.length - (end - start);
    }
  }

  /** All that an edit wrote comes from the start of that edit. */
  origin(offset: number): OriginalPlace<Edit> {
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
