// Makes the output from the input's own bytes, with a few stretches written anew.
import { Edit } from "@pathof/core";
import { Bytes } from "../cbor/bytes";
import { endOf, lastTagStart, startOf } from "../cbor/reader";
import { recycleNotes } from "../cbor/scan";
import { CborWriter } from "../cbor/writer";
import { Original, Writer } from "./write";

const TYPICAL_REPLACEMENT: i32 = 96;

/** Either other bytes for a stretch, or a replacement for the call that it holds. */
class Patch {
  constructor(
    public from: i32,
    public to: i32,
    public bytes: Bytes | null,
    public edit: Edit | null,
  ) {}
}

export class Splice extends Original {
  private patches: Patch[] = [];

  constructor(
    private program: Bytes,
    edits: Edit[],
  ) {
    super();
    for (let i = 0; i < edits.length; i++) {
      const call = edits[i].call.order;
      this.patches.push(new Patch(lastTagStart(call), endOf(call), null, edits[i]));
    }
  }

  overwrite(from: i32, to: i32, bytes: Bytes): void {
    this.patches.push(new Patch(from, to, bytes, null));
  }

  apply(): Bytes {
    this.patches.sort(byStart);
    // Replacements are written while the notes still exist, so that the output can then take the notes' place.
    const written = new CborWriter(TYPICAL_REPLACEMENT * this.patches.length);
    let covered = 0;
    for (let i = 0; i < this.patches.length; i++) {
      const patch = this.patches[i];
      if (patch.from < covered) continue;
      covered = patch.to;
      if (patch.bytes !== null) continue;
      this.writePatch(written, patch);
      patch.bytes = written.cut();
    }
    const out = new CborWriter(0).reuse(recycleNotes());
    this.copyStretch(out, 0, this.program.length);
    return out.finish();
  }

  /** A user's expression, with any calls inside it replaced. */
  copyItem(out: CborWriter, item: i32): void {
    this.copyStretch(out, startOf(item), endOf(item));
  }

  private copyStretch(out: CborWriter, from: i32, to: i32): void {
    let copied = from;
    for (let i = this.firstPatchFrom(from); i < this.patches.length && this.patches[i].from < to; i++) {
      const patch = this.patches[i];
      if (patch.from < copied) continue;
      out.copyPart(this.program, copied, patch.from);
      this.writePatch(out, patch);
      copied = patch.to;
    }
    out.copyPart(this.program, copied, to);
  }

  private writePatch(out: CborWriter, patch: Patch): void {
    const bytes = patch.bytes;
    if (bytes !== null) out.copy(bytes);
    else new Writer(out, this).writeEdit(patch.edit as Edit);
  }

  private firstPatchFrom(offset: i32): i32 {
    let low = 0;
    let high = this.patches.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.patches[middle].from < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function byStart(a: Patch, b: Patch): i32 {
  return a.from - b.from;
}
