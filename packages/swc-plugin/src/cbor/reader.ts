// Questions about the items that scan.ts has noted. Nothing recurses, and each has an answer for NONE too, so no
// input can make a caller read out of bounds.
import { Bytes } from "./bytes";
import { FALSE, FLOAT_64, Major, TRUE } from "./format";
import { afterAtom, afterHead, argumentAt, majorAt, PAIR } from "./heads";
import { input, inputEnd, limit, NEXT, NONE, noteOn, PARENT, SLOT_MASK, SLOTS, START } from "./scan";

export { NONE } from "./scan";
export const ROOT: i32 = 0;

function exists(item: i32): boolean {
  return (item as u32) < (limit as u32);
}

function slotOf(item: i32): i32 {
  return item & SLOT_MASK;
}

function sharersOf(item: i32): i32 {
  return load<i32>(noteOn(item), NEXT) & SLOT_MASK;
}

// A struct's fields are mostly asked for in order, so each answer is a head start for the next.
let lastItem: i32 = NONE;
let lastHead: usize = 0;

/** Where the item itself starts, after its tags. */
function headOf(item: i32): usize {
  const owner = item - slotOf(item);
  let reached = lastItem;
  let at = lastHead;
  if (reached < owner || reached > item) {
    reached = owner;
    at = load<usize>(noteOn(item), START);
    while (majorAt(at) === Major.Tag) at = afterHead(at);
  }
  for (; reached < item; reached++) at = reached === owner ? afterHead(at) : afterAtom(at, inputEnd);
  lastItem = item;
  lastHead = at;
  return at;
}

function pointerTo(item: i32): usize {
  return slotOf(item) === 0 ? load<usize>(noteOn(item), START) : headOf(item);
}

function isOf(item: i32, major: Major): boolean {
  return exists(item) && majorAt(headOf(item)) === major;
}

// The tree

export function parentOf(item: i32): i32 {
  if (!exists(item)) return NONE;
  return slotOf(item) > 0 ? item - slotOf(item) : load<i32>(noteOn(item), PARENT);
}

/** The first array or tagged item that is not inside this one. Stepping there by `following` visits all that are. */
export function after(item: i32): i32 {
  if (!exists(item)) return NONE;
  return slotOf(item) > 0 ? following(item) : load<i32>(noteOn(item), NEXT) & ~SLOT_MASK;
}

export function following(item: i32): i32 {
  return item - slotOf(item) + SLOTS;
}

export function nextSibling(item: i32): i32 {
  if (exists(item) && slotOf(item) > 0 && slotOf(item) < sharersOf(item)) return item + 1;
  const next = after(item);
  return next < after(parentOf(item)) ? next : NONE;
}

export function field(item: i32, position: i32): i32 {
  if (!exists(item) || position < 0 || slotOf(item) > 0) return NONE;
  const sharers = sharersOf(item);
  if (position < sharers) return item + position + 1;
  const end = after(item);
  let child = item + SLOTS;
  for (let i = sharers; i < position && child < end; i++) child = after(child);
  return child < end ? child : NONE;
}

/** An array's length, else NONE. */
export function lengthOf(item: i32): i32 {
  if (!exists(item)) return NONE;
  const head = headOf(item);
  return majorAt(head) === Major.Array ? (argumentAt(head) as i32) : NONE;
}

// Tags

export function tagCount(item: i32): i32 {
  if (!exists(item) || slotOf(item) > 0) return 0;
  let tags = 0;
  for (let at = load<usize>(noteOn(item), START); majorAt(at) === Major.Tag; at = afterHead(at)) tags++;
  return tags;
}

/** Counted from the outermost. */
export function tagAt(item: i32, position: i32): i32 {
  if (!exists(item) || position < 0 || slotOf(item) > 0) return NONE;
  let at = load<usize>(noteOn(item), START);
  for (let i = 0; i < position && majorAt(at) === Major.Tag; i++) at = afterHead(at);
  return majorAt(at) === Major.Tag ? (argumentAt(at) as i32) : NONE;
}

export function lastTag(item: i32): i32 {
  if (!exists(item) || slotOf(item) > 0) return NONE;
  let tag = NONE;
  for (let at = pointerTo(item); majorAt(at) === Major.Tag; at = afterHead(at)) tag = argumentAt(at);
  return tag;
}

// Values

export function isPair(item: i32): boolean {
  return startsWith(item, PAIR) && (slotOf(item) > 0 || field(item, 0) === NONE);
}

/** Whether the item is an array whose first item is a pair that starts with 0. Read in place, as it is asked so often. */
export function startsWithZeroPair(item: i32): boolean {
  if (!exists(item) || slotOf(item) > 0 || sharersOf(item) === 0) return false;
  const first = afterHead(headOf(item));
  return (load<u8>(first) as i32) === PAIR && load<u8>(first, 1) === 0;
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

export function isBytesOf(item: i32, content: Bytes): boolean {
  const head = headOf(item);
  const fits = majorAt(head) === Major.Bytes && (argumentAt(head) as i32) === content.length;
  return fits && memory.compare(afterHead(head), content.pointer, content.length) === 0;
}

// These two are for records, whose fields from `first` up to `end` lie side by side.

export function haveSameFields(a: i32, b: i32, first: i32, end: i32): boolean {
  const startA = headOf(field(a, first));
  const size = headOf(field(a, end)) - startA;
  const startB = headOf(field(b, first));
  return headOf(field(b, end)) - startB === size && memory.compare(startA, startB, size) === 0;
}

/** FNV-1a */
export function hashOfFields(record: i32, first: i32, end: i32): u32 {
  let hash: u32 = 0x811c9dc5;
  let at = headOf(field(record, first));
  for (const stop = headOf(field(record, end)); at < stop; at++) hash = (hash ^ load<u8>(at)) * 0x01000193;
  return hash;
}

/** All the text strings of a small message from the host, which is read without notes. Null if it has none. */
export function textInAnswer(answer: Bytes): string | null {
  const end = answer.pointer + answer.length;
  const texts: string[] = [];
  for (let at = answer.pointer; at < end;) {
    const next = afterHead(at);
    const size = majorAt(at) === Major.Text || majorAt(at) === Major.Bytes ? argumentAt(at) : 0;
    if (next === at || next > end || size > ((end - next) as u32)) break;
    if (majorAt(at) === Major.Text) texts.push(String.UTF8.decodeUnsafe(next, size));
    at = next + size;
  }
  return texts.length === 0 ? null : texts.join("\n");
}

// Offsets into the input

export function startOf(item: i32): i32 {
  return exists(item) ? ((pointerTo(item) - input) as i32) : 0;
}

export function endOf(item: i32): i32 {
  if (!exists(item)) return 0;
  return ((slotOf(item) > 0 ? afterAtom(headOf(item), inputEnd) : load<usize>(noteOn(after(item)), START)) -
    input) as i32;
}

/** Where the innermost tag starts. Those before it belong to the item's place, not to the item. */
export function lastTagStart(item: i32): i32 {
  let at = input + startOf(item);
  while (majorAt(at) === Major.Tag && majorAt(afterHead(at)) === Major.Tag) at = afterHead(at);
  return (at - input) as i32;
}
