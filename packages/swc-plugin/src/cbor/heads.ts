// The first bytes of an item, read where they lie.
import { Argument, ARGUMENT_MASK, Major, MAJOR_SHIFT } from "./format";

export const EMPTY_ARRAY: i32 = Major.Array << MAJOR_SHIFT;
export const PAIR: i32 = EMPTY_ARRAY | 2;

export function majorAt(head: usize): i32 {
  return load<u8>(head) >> MAJOR_SHIFT;
}

/** `head` itself for a first byte that SWC never writes: a reserved one, or that of an item of unstated length. */
export function afterHead(head: usize): usize {
  const argument = load<u8>(head) & ARGUMENT_MASK;
  if (argument < Argument.OneByte) return head + 1;
  return argument > Argument.EightBytes ? head : head + 1 + (1 << (argument - Argument.OneByte));
}

export function argumentAt(head: usize): u32 {
  const argument = load<u8>(head) & ARGUMENT_MASK;
  if (argument < Argument.OneByte) return argument;
  if (argument === Argument.OneByte) return load<u8>(head, 1);
  if (argument === Argument.TwoBytes) return bswap<u16>(load<u16>(head, 1));
  return argument === Argument.FourBytes ? bswap<u32>(load<u32>(head, 1)) : u32.MAX_VALUE;
}

/**
 * The end of the atom at `at`, or 0 if none lies there before `end`. An atom is an item that is read as a whole: a
 * scalar, a string, an empty array, or a pair of unsigned numbers, which is how SWC writes a span.
 */
export function afterAtom(at: usize, end: usize): usize {
  if (at >= end) return 0;
  const first: i32 = load<u8>(at);
  if (first < Argument.OneByte || first === EMPTY_ARRAY) return at + 1;
  if (first === PAIR) {
    const second = afterUnsigned(at + 1, end);
    return second === 0 ? 0 : afterUnsigned(second, end);
  }
  const major = first >> MAJOR_SHIFT;
  if (major >= Major.Array && major <= Major.Tag) return 0;
  const next = afterHead(at);
  if (next === at || next > end) return 0;
  if (major !== Major.Bytes && major !== Major.Text) return next;
  const size = argumentAt(at);
  return size > ((end - next) as u32) ? 0 : next + size;
}

function afterUnsigned(at: usize, end: usize): usize {
  if (at >= end) return 0;
  const first: i32 = load<u8>(at);
  if (first > Argument.FourBytes) return 0;
  const next = first < Argument.OneByte ? at + 1 : at + 1 + (1 << (first - Argument.OneByte));
  return next > end ? 0 : next;
}
