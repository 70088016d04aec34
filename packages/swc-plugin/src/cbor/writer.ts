import { Bytes } from "./bytes";
import { Argument, FALSE, FLOAT_64, Major, MAJOR_SHIFT, TRUE } from "./format";

const LONGEST_HEAD: i32 = 9;

export class CborWriter {
  private pointer: usize;
  private length: i32 = 0;
  private lastCut: i32 = 0;

  constructor(private capacity: i32) {
    this.pointer = heap.alloc(capacity);
  }

  /** Writes into memory that is no longer needed, for as long as it lasts. */
  reuse(spare: Bytes): CborWriter {
    this.pointer = spare.pointer;
    this.capacity = spare.length;
    return this;
  }

  finish(): Bytes {
    return new Bytes(this.pointer, this.length);
  }

  /** What was written since the last cut. It stays where it is, even if the rest has to move. */
  cut(): Bytes {
    const start = this.lastCut;
    this.lastCut = this.length;
    return new Bytes(this.pointer + start, this.length - start);
  }

  copy(bytes: Bytes): CborWriter {
    return this.copyPart(bytes, 0, bytes.length);
  }

  copyPart(bytes: Bytes, from: i32, to: i32): CborWriter {
    memory.copy(this.reserve(to - from), bytes.pointer + from, to - from);
    this.length += to - from;
    return this;
  }

  tag(tag: i32): CborWriter {
    return this.head(Major.Tag, tag);
  }

  /** The items follow. */
  array(length: i32): CborWriter {
    return this.head(Major.Array, length);
  }

  /** An empty list, or an option that holds nothing. */
  none(): CborWriter {
    return this.array(0);
  }

  /** An option, whose value follows. */
  some(): CborWriter {
    return this.array(1);
  }

  unsigned(value: u32): CborWriter {
    return this.head(Major.Unsigned, value);
  }

  pair(first: u32, second: u32): CborWriter {
    return this.array(2).unsigned(first).unsigned(second);
  }

  boolean(value: boolean): CborWriter {
    store<u8>(this.reserve(1), value ? TRUE : FALSE);
    this.length++;
    return this;
  }

  float(value: f64): CborWriter {
    const at = this.reserve(LONGEST_HEAD);
    store<u8>(at, FLOAT_64);
    store<u64>(at, bswap<u64>(reinterpret<u64>(value)), 1);
    this.length += LONGEST_HEAD;
    return this;
  }

  text(text: string): CborWriter {
    return this.string(Major.Text, text);
  }

  bytes(text: string): CborWriter {
    return this.string(Major.Bytes, text);
  }

  private string(major: Major, text: string): CborWriter {
    const size = String.UTF8.byteLength(text);
    this.head(major, size);
    String.UTF8.encodeUnsafe(changetype<usize>(text), text.length, this.reserve(size));
    this.length += size;
    return this;
  }

  private head(major: Major, argument: u32): CborWriter {
    const at = this.reserve(LONGEST_HEAD);
    const kind = major << MAJOR_SHIFT;
    if (argument < (Argument.OneByte as u32)) {
      store<u8>(at, kind | argument);
      this.length += 1;
    } else if (argument <= (u8.MAX_VALUE as u32)) {
      store<u8>(at, kind | Argument.OneByte);
      store<u8>(at, argument, 1);
      this.length += 1 + sizeof<u8>();
    } else {
      store<u8>(at, kind | Argument.FourBytes);
      store<u32>(at, bswap<u32>(argument), 1);
      this.length += 1 + sizeof<u32>();
    }
    return this;
  }

  /** Where the next bytes go. */
  private reserve(size: i32): usize {
    if (this.length + size > this.capacity) {
      this.capacity = (this.length + size) * 2;
      this.pointer = heap.realloc(this.pointer, this.capacity);
    }
    return this.pointer + this.length;
  }
}
