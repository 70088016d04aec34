// Which identifiers are the same variable. SWC has resolved scopes already: a variable is a name and a context.
import { hashOfFields, haveSameFields } from "../cbor/reader";
import { recordAt, recordCount } from "../cbor/scan";
import { Identifier } from "./layout";
import { isIdentifier } from "./shapes";

/** A hash table of all that may be an identifier. An entry is a position among the scan's records, counted from 1. */
export class Variables {
  private buckets: StaticArray<i32> = new StaticArray<i32>((recordCount >> 1) + 1);
  private successors: StaticArray<i32> = new StaticArray<i32>(recordCount + 1);

  constructor() {
    // Last to first, so that each bucket ends up in source order.
    for (let entry = recordCount; entry > 0; entry--) {
      const bucket = this.bucketOf(this.itemOf(entry));
      this.successors[entry] = this.buckets[bucket];
      this.buckets[bucket] = entry;
    }
  }

  /** The entry for the variable's first identifier, or 0. */
  first(identifier: i32): i32 {
    return isIdentifier(identifier) ? this.seek(this.buckets[this.bucketOf(identifier)], identifier) : 0;
  }

  next(entry: i32): i32 {
    return this.seek(this.successors[entry], this.itemOf(entry));
  }

  itemOf(entry: i32): i32 {
    return recordAt(entry - 1);
  }

  private seek(from: i32, identifier: i32): i32 {
    for (let entry = from; entry !== 0; entry = this.successors[entry]) {
      if (haveSameFields(this.itemOf(entry), identifier, Identifier.Context, Identifier.Optional)) return entry;
    }
    return 0;
  }

  private bucketOf(identifier: i32): i32 {
    return (hashOfFields(identifier, Identifier.Context, Identifier.Optional) % (this.buckets.length as u32)) as i32;
  }
}
