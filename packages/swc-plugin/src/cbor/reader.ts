// Reads CBOR where it lies. One pass checks every length and notes where each item starts, ends and belongs; after it
// an item is just its number in that pass. Nothing recurses, and every question has an answer for every number, NONE
// included, so no input can make a caller read out of bounds.
//
// Tags count as part of the item that they mark. A pair of unsigned numbers, which is how SWC writes a span, counts as
// one item with no children: that halves the notes.
import { Bytes } from "./bytes";
import { Argument, ARGUMENT_MASK, FALSE, FLOAT_64, Major, MAJOR_SHIFT, TRUE } from "./format";

export const NONE: i32 = -1;
export const ROOT: i32 = 0;

const PAIR: i32 = (Major.Array << MAJOR_SHIFT) | 2;

// The note on an item.
const START: usize = 0;
const PARENT: usize = 4;
/** A container's next item that is not inside it. Not positive for other items: a string links to the one before it. */
const LINK: usize = 8;
const NOTE_SIZE: i32 = 12;

let input: usize = 0;
let notes: usize = 0;
let count: i32 = 0;
let lastText: i32 = NONE;
let lastBytes: i32 = NONE;

/** False unless the bytes are exactly one well-formed item. */
export function scan(bytes: Bytes): boolean {
  input = bytes.pointer;
  count = 0;
  const end = input + bytes.length;
  let capacity = (bytes.length >> 2) + 16;
  notes = heap.alloc((capacity + 1) * NOTE_SIZE);

  let at = input;
  let item = 0;
  let parent = NONE;
  let awaited: u32 = 1;
  let text = NONE;
  let blob = NONE;
  do {
    if (item === capacity) notes = heap.realloc(notes, ((capacity += capacity >> 1) + 1) * NOTE_SIZE);
    const note = noteOn(item);
    store<usize>(note, at, START);
    store<i32>(note, parent, PARENT);
    awaited--;

    let first: i32;
    let head: usize;
    do {
      if (at >= end) return false;
      head = at;
      first = load<u8>(at);
      at += headSize(first);
    } while (first >> MAJOR_SHIFT === Major.Tag && at > head);
    if (at > end || at === head) return false;

    const major = first >> MAJOR_SHIFT;
    const pairEnd = first === PAIR ? afterUnsigned(afterUnsigned(at, end), end) : 0;
    let link = 0;
    if (pairEnd !== 0) at = pairEnd;
    else if (major >= Major.Bytes && major <= Major.Map) {
      const size = argumentAt(head);
      if (size > ((end - at) as u32)) return false;
      if (major === Major.Text) {
        link = ~text;
        text = item;
        at += size;
      } else if (major === Major.Bytes) {
        link = ~blob;
        blob = item;
        at += size;
      } else if (size > 0) {
        // Until the container closes, its link keeps what its own parent still awaits.
        link = awaited;
        awaited = major === Major.Map ? size * 2 : size;
        parent = item;
      }
    }
    store<i32>(note, link, LINK);
    item++;

    while (awaited === 0 && parent !== NONE) {
      const closed = noteOn(parent);
      awaited = load<u32>(closed, LINK);
      store<i32>(closed, item, LINK);
      parent = load<i32>(closed, PARENT);
    }
  } while (parent !== NONE);

  store<usize>(noteOn(item), at, START);
  count = item;
  lastText = text;
  lastBytes = blob;
  return at === end;
}

function noteOn(item: i32): usize {
  return notes + item * NOTE_SIZE;
}

/** 0 for a first byte that SWC never writes: a reserved one, or the start of an item of unstated length. */
function headSize(first: i32): usize {
  const argument = first & ARGUMENT_MASK;
  if (argument < Argument.OneByte) return 1;
  return argument > Argument.EightBytes ? 0 : 1 + (1 << (argument - Argument.OneByte));
}

/** 0 if no unsigned number lies at `at`. */
function afterUnsigned(at: usize, end: usize): usize {
  if (at === 0 || at >= end) return 0;
  const first: i32 = load<u8>(at);
  if (first > Argument.FourBytes) return 0;
  const next = at + headSize(first);
  return next > end ? 0 : next;
}

function argumentAt(head: usize): u32 {
  const argument = load<u8>(head) & ARGUMENT_MASK;
  if (argument < Argument.OneByte) return argument;
  if (argument === Argument.OneByte) return load<u8>(head, 1);
  if (argument === Argument.TwoBytes) return bswap<u16>(load<u16>(head, 1));
  return argument === Argument.FourBytes ? bswap<u32>(load<u32>(head, 1)) : u32.MAX_VALUE;
}

function exists(item: i32): boolean {
  return (item as u32) < (count as u32);
}

function majorAt(head: usize): i32 {
  return load<u8>(head) >> MAJOR_SHIFT;
}

function afterHead(head: usize): usize {
  return head + headSize(load<u8>(head));
}

/** Where the item itself starts, after its tags. */
function headOf(item: i32): usize {
  let at = load<usize>(noteOn(item), START);
  while (majorAt(at) === Major.Tag) at = afterHead(at);
  return at;
}

function isOf(item: i32, major: Major): boolean {
  return exists(item) && majorAt(headOf(item)) === major;
}

// The tree

export function parentOf(item: i32): i32 {
  return exists(item) ? load<i32>(noteOn(item), PARENT) : NONE;
}

/** The first item that is not inside this one. */
export function after(item: i32): i32 {
  return exists(item) ? max(load<i32>(noteOn(item), LINK), item + 1) : NONE;
}

export function nextSibling(item: i32): i32 {
  const next = after(item);
  return exists(next) && parentOf(next) === parentOf(item) ? next : NONE;
}

export function field(item: i32, position: i32): i32 {
  if (!exists(item) || position < 0 || after(item) === item + 1) return NONE;
  let child = item + 1;
  for (let i = 0; i < position && child !== NONE; i++) child = nextSibling(child);
  return child;
}

/** An array's length, else NONE. */
export function lengthOf(item: i32): i32 {
  if (!exists(item)) return NONE;
  const head = headOf(item);
  return majorAt(head) === Major.Array ? (argumentAt(head) as i32) : NONE;
}

// Tags

export function tagCount(item: i32): i32 {
  if (!exists(item)) return 0;
  let tags = 0;
  for (let at = load<usize>(noteOn(item), START); majorAt(at) === Major.Tag; at = afterHead(at)) tags++;
  return tags;
}

/** Counted from the outermost. */
export function tagAt(item: i32, position: i32): i32 {
  if (!exists(item) || position < 0) return NONE;
  let at = load<usize>(noteOn(item), START);
  for (let i = 0; i < position && majorAt(at) === Major.Tag; i++) at = afterHead(at);
  return majorAt(at) === Major.Tag ? (argumentAt(at) as i32) : NONE;
}

export function lastTag(item: i32): i32 {
  return tagAt(item, tagCount(item) - 1);
}

// Values

export function isPair(item: i32): boolean {
  return after(item) === item + 1 && lengthOf(item) === 2;
}

export function firstOfPair(item: i32): u32 {
  return isPair(item) ? argumentAt(afterHead(headOf(item))) : 0;
}

export function secondOfPair(item: i32): u32 {
  return isPair(item) ? argumentAt(afterHead(afterHead(headOf(item)))) : 0;
}

export function isUnsigned(item: i32): boolean {
  return isOf(item, Major.Unsigned);
}

export function unsignedOf(item: i32): i32 {
  return isUnsigned(item) ? (argumentAt(headOf(item)) as i32) : NONE;
}

function startsWith(item: i32, first: i32): boolean {
  return exists(item) && (load<u8>(headOf(item)) as i32) === first;
}

export function isTrue(item: i32): boolean {
  return startsWith(item, TRUE);
}

export function isBoolean(item: i32): boolean {
  return isTrue(item) || startsWith(item, FALSE);
}

export function isFloat(item: i32): boolean {
  return startsWith(item, FLOAT_64);
}

export function floatOf(item: i32): f64 {
  return isFloat(item) ? reinterpret<f64>(bswap<u64>(load<u64>(headOf(item), 1))) : NaN;
}

// Strings

export function isText(item: i32): boolean {
  return isOf(item, Major.Text);
}

export function isBytes(item: i32): boolean {
  return isOf(item, Major.Bytes);
}

export function stringOf(item: i32): string {
  if (!isText(item) && !isBytes(item)) return "";
  const head = headOf(item);
  return String.UTF8.decodeUnsafe(afterHead(head), argumentAt(head));
}

export function contentOf(item: i32): Bytes {
  if (!isText(item) && !isBytes(item)) return new Bytes(input, 0);
  const head = headOf(item);
  return new Bytes(afterHead(head), argumentAt(head));
}

export function hasContent(item: i32, content: Bytes): boolean {
  if (!isText(item) && !isBytes(item)) return false;
  const head = headOf(item);
  return (
    (argumentAt(head) as i32) === content.length &&
    memory.compare(afterHead(head), content.pointer, content.length) === 0
  );
}

/** FNV-1a of an item's bytes. */
export function hashOf(item: i32, seed: u32): u32 {
  let hash = seed ^ 0x811c9dc5;
  for (let at = startOf(item), end = endOf(item); at < end; at++) hash = (hash ^ load<u8>(input + at)) * 0x01000193;
  return hash;
}

/** The program's last string of this major type; `previousString` leads through the others. */
export function lastString(major: Major): i32 {
  return major === Major.Text ? lastText : lastBytes;
}

export function previousString(item: i32): i32 {
  return ~load<i32>(noteOn(item), LINK);
}

/** The first text string of a small message from the host, which is read without notes. */
export function textInAnswer(answer: Bytes): string | null {
  const end = answer.pointer + answer.length;
  for (let at = answer.pointer; at < end;) {
    const next = afterHead(at);
    if (next === at || next > end) break;
    const major = majorAt(at);
    if (major === Major.Text && argumentAt(at) <= ((end - next) as u32))
      return String.UTF8.decodeUnsafe(next, argumentAt(at));
    if (major !== Major.Tag && major !== Major.Array) break;
    at = next;
  }
  return null;
}

// Offsets into the input

export function startOf(item: i32): i32 {
  return exists(item) ? ((load<usize>(noteOn(item), START) - input) as i32) : 0;
}

export function endOf(item: i32): i32 {
  return exists(item) ? ((load<usize>(noteOn(after(item)), START) - input) as i32) : 0;
}

/** Where the innermost tag starts. Those before it belong to the item's place, not to the item. */
export function lastTagStart(item: i32): i32 {
  let at = input + startOf(item);
  while (majorAt(at) === Major.Tag && majorAt(afterHead(at)) === Major.Tag) at = afterHead(at);
  return (at - input) as i32;
}
