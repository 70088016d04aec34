/** A stretch of the plugin's memory. */
export class Bytes {
  constructor(
    public pointer: usize,
    public length: i32,
  ) {}

  slice(from: i32, to: i32): Bytes {
    return new Bytes(this.pointer + from, to - from);
  }

  /** Most files never name the macro, so this search is all that they cost. The needle is at least two bytes. */
  contains(needle: Bytes): boolean {
    const last = needle.length - 1;
    const shifts = new StaticArray<u8>(256).fill(needle.length as u8);
    for (let i = 0; i < last; i++) shifts[load<u8>(needle.pointer + i)] = (last - i) as u8;

    const lastByte = load<u8>(needle.pointer + last);
    const end = this.pointer + this.length;
    for (let at = this.pointer + last; at < end;) {
      const byte = load<u8>(at);
      if (byte === lastByte && memory.compare(at - last, needle.pointer, last) === 0) return true;
      at += unchecked(shifts[byte]);
    }
    return false;
  }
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
