// One pass over the input, which checks every length and takes notes on where items start, end and belong.
//
// Each page of memory that the plugin touches costs more than reading a kilobyte of input does, so the notes are few.
// Tags count as part of the item that they mark, and the atoms that an array starts with share the array's note.
// An item is known by a number: its note's position times SLOTS, plus its slot if it is such an atom.
import { Bytes } from "./bytes";
import { Major } from "./format";
import { afterAtom, afterHead, argumentAt, knownSizeAt, learnSizes, majorAt, PAIR } from "./heads";

export const NONE: i32 = -1;
export const SLOTS: i32 = 8;
export const SLOT_MASK: i32 = SLOTS - 1;

// A note's fields.
export const START: usize = 0;
export const PARENT: usize = 4;
/** The first item that is not inside this one, plus the number of atoms that share this note. */
export const NEXT: usize = 8;
const NOTE_SIZE: i32 = 12;

export let input: usize = 0;
export let inputEnd: usize = 0;
/** Every item's number is below this. */
export let limit: i32 = 0;
export let recordCount: i32 = 0;
export let bytesCount: i32 = 0;
let notes: usize = 0;
let records: usize = 0;
/** Their list grows downwards from here, and so shares a page with the first notes. */
let byteStrings: usize = 0;

export function noteOn(item: i32): usize {
  return notes + ((item as u32) / (SLOTS as u32)) * NOTE_SIZE;
}

/** The arrays that start with at least `recordSize` atoms, in order. */
export function recordAt(position: i32): i32 {
  return load<i32>(records + position * sizeof<i32>());
}

/** The byte strings, in order. */
export function bytesAt(position: i32): i32 {
  return load<i32>(byteStrings - (position + 1) * sizeof<i32>());
}

/** Gives up the notes, whose pages are cheaper to write to than new ones. No item exists afterwards. */
export function recycleNotes(): Bytes {
  const spare = new Bytes(notes, (limit / SLOTS) * NOTE_SIZE);
  limit = 0;
  return spare;
}

/** False unless the bytes are exactly one well-formed item. */
export function scan(bytes: Bytes, recordSize: i32): boolean {
  const end = bytes.pointer + bytes.length;
  learnSizes();
  input = bytes.pointer;
  inputEnd = end;
  // Room that is never written to costs nothing.
  const room = (bytes.length / recordSize + bytes.length) * sizeof<i32>();
  records = heap.alloc(room);
  byteStrings = records + room;
  let capacity = (bytes.length / SLOTS + 2) * SLOTS;
  notes = heap.alloc((capacity / SLOTS + 1) * NOTE_SIZE);

  let at = bytes.pointer;
  let item = 0;
  let parent = NONE;
  let awaited: u32 = 1;
  do {
    if (item === capacity) notes = heap.realloc(notes, ((capacity *= 2) / SLOTS + 1) * NOTE_SIZE);
    const note = noteOn(item);
    store<usize>(note, at, START);
    store<i32>(note, parent, PARENT);
    awaited--;

    while (at < end && majorAt(at) === Major.Tag && afterHead(at) > at) at = afterHead(at);
    if (at >= end) return false;
    const isArray = knownSizeAt(at) === 0 && majorAt(at) === Major.Array && (load<u8>(at) as i32) !== PAIR;
    const atomEnd: usize = isArray ? 0 : afterAtom(at, end);
    if (atomEnd !== 0) {
      if (majorAt(at) === Major.Bytes) noteBytes(item);
      at = atomEnd;
      store<i32>(note, item + SLOTS, NEXT);
    } else {
      const major = majorAt(at);
      const first = afterHead(at);
      if ((major !== Major.Array && major !== Major.Map) || first === at || first > end) return false;
      let size = argumentAt(at);
      if (size > ((end - first) as u32)) return false;
      if (major === Major.Map) size *= 2;

      let shared = 0;
      for (at = first; size > 0 && shared < SLOT_MASK; size--) {
        if (at >= end) return false;
        if (majorAt(at) === Major.Tag) break;
        const next = knownSizeAt(at) !== 0 ? at + knownSizeAt(at) : afterAtom(at, end);
        if (next === 0) break;
        shared++;
        if (majorAt(at) === Major.Bytes) noteBytes(item + shared);
        at = next;
      }
      if (shared >= recordSize) store<i32>(records + recordCount++ * sizeof<i32>(), item);
      // Until the array closes, its note keeps what its own parent still awaits.
      store<u32>(note, awaited * SLOTS + shared, NEXT);
      awaited = size;
      parent = item;
    }
    item += SLOTS;

    while (awaited === 0 && parent !== NONE) {
      const closed = noteOn(parent);
      const kept = load<u32>(closed, NEXT);
      awaited = kept / SLOTS;
      store<i32>(closed, item + (kept & SLOT_MASK), NEXT);
      parent = load<i32>(closed, PARENT);
    }
  } while (parent !== NONE);

  store<usize>(noteOn(item), at, START);
  limit = item;
  // What is allocated next then shares a page with the last notes.
  heap.realloc(notes, (item / SLOTS + 1) * NOTE_SIZE);
  return at === end;
}

function noteBytes(item: i32): void {
  store<i32>(byteStrings - ++bytesCount * sizeof<i32>(), item);
}
