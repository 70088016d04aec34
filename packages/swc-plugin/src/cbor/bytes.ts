const WORD: i32 = 8;
/** The lowest bit of each byte of a word. */
const LOW_BITS: u64 = u64.MAX_VALUE / 0xff;

/** A stretch of the plugin's memory. */
export class Bytes {
  constructor(
    public pointer: usize,
    public length: i32,
  ) {}

  /** Most files never name the macro, so this search is all that they cost. It takes a word at a time. */
  contains(needle: Bytes): boolean {
    // In the macro's name the middle byte is the dot, which is rare in a syntax tree.
    const middle = needle.length >> 1;
    const pattern = LOW_BITS * load<u8>(needle.pointer + middle);
    const starts = this.length - needle.length + 1;
    for (let from = 0; from < starts; from += WORD) {
      if (from + WORD <= starts && !hasZeroByte(load<u64>(this.pointer + from + middle) ^ pattern)) continue;
      for (let at = from; at < from + WORD && at < starts; at++) {
        if (memory.compare(this.pointer + at, needle.pointer, needle.length) === 0) return true;
      }
    }
    return false;
  }
}

function hasZeroByte(word: u64): boolean {
  return ((word - LOW_BITS) & ~word & (LOW_BITS << 7)) !== 0;
}

/** As WTF-8, which is UTF-8 that lets a lone surrogate through. */
export function encode(text: string): Bytes {
  const buffer = String.UTF8.encode(text);
  return new Bytes(changetype<usize>(buffer), buffer.byteLength);
}

/** A place where the host can store a pointer and a length. */
export function answerSlot(): Bytes {
  return new Bytes(heap.alloc(2 * sizeof<u32>()), 2 * sizeof<u32>());
}

export function answerIn(slot: Bytes): Bytes {
  return new Bytes(load<u32>(slot.pointer), load<i32>(slot.pointer, sizeof<u32>()));
}
