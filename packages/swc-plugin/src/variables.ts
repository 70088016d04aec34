// Which identifiers are the same variable. SWC has resolved scopes already: a variable is a name and a context.
import { field, hashOf, haveSameContent, NONE, parentOf, unsignedOf } from "./cbor/reader";
import { textAt, textCount } from "./cbor/scan";
import { Identifier } from "./layout";

const TEXTS_PER_BUCKET: i32 = 4;

/** A hash table of the identifiers. An entry is a position among the program's texts, counted from 1. */
export class Variables {
  private buckets: StaticArray<i32> = new StaticArray<i32>(textCount / TEXTS_PER_BUCKET + 1);
  private successors: StaticArray<i32> = new StaticArray<i32>(textCount + 1);

  constructor() {
    // Last to first, so that each bucket ends up in source order.
    for (let entry = textCount; entry > 0; entry--) {
      const identifier = this.identifierOf(entry);
      if (field(identifier, Identifier.Name) !== textAt(entry - 1)) continue;
      const bucket = this.bucketOf(identifier);
      this.successors[entry] = this.buckets[bucket];
      this.buckets[bucket] = entry;
    }
  }

  /** The entry for the variable's first identifier, or 0. */
  first(identifier: i32): i32 {
    return field(identifier, Identifier.Name) === NONE
      ? 0
      : this.seek(this.buckets[this.bucketOf(identifier)], identifier);
  }

  next(entry: i32): i32 {
    return this.seek(this.successors[entry], this.identifierOf(entry));
  }

  identifierOf(entry: i32): i32 {
    return parentOf(textAt(entry - 1));
  }

  private seek(from: i32, identifier: i32): i32 {
    const context = contextOf(identifier);
    const name = field(identifier, Identifier.Name);
    for (let entry = from; entry !== 0; entry = this.successors[entry]) {
      if (contextOf(this.identifierOf(entry)) === context && haveSameContent(textAt(entry - 1), name)) return entry;
    }
    return 0;
  }

  private bucketOf(identifier: i32): i32 {
    const context = contextOf(identifier);
    return (hashOf(field(identifier, Identifier.Name), context) % (this.buckets.length as u32)) as i32;
  }
}

function contextOf(identifier: i32): i32 {
  return unsignedOf(field(identifier, Identifier.Context));
}
