// The first bytes of an item, read where they lie.
import { Argument, ARGUMENT_MASK, Major, MAJOR_SHIFT } from "./format";

const EMPTY_ARRAY: i32 = Major.Array << MAJOR_SHIFT;
export const PAIR: i32 = EMPTY_ARRAY | 2;
// Most spans are two numbers of two bytes each. These pick the two heads out of the four bytes after the pair's own.
const USUAL_PAIR_MASK: u32 = 0xff0000ff;
const USUAL_PAIR: u32 = (Argument.TwoBytes << 24) | Argument.TwoBytes;
const USUAL_PAIR_SIZE: i32 = 7;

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

/** For each first byte, the size of its atom if that byte alone tells it, else 0. It spares the scan most branches. */
const SIZES: usize = memory.data(256);

export function learnSizes(): void {
  for (let first = 0; first < 256; first++) {
    const major = first >> MAJOR_SHIFT;
    const argument = first & ARGUMENT_MASK;
    const isString = major === Major.Bytes || major === Major.Text;
    const isScalar = major <= Major.Negative || major === Major.Simple;
    let size = first === EMPTY_ARRAY ? 1 : 0;
    if (isString && argument < Argument.OneByte) size = 1 + argument;
    if (isScalar && argument < Argument.OneByte) size = 1;
    else if (isScalar && argument <= Argument.EightBytes) size = 1 + (1 << (argument - Argument.OneByte));
    store<u8>(SIZES + first, size);
  }
}

export function knownSizeAt(head: usize): usize {
  return load<u8>(SIZES + load<u8>(head));
}

/**
 * The end of the atom at `at`, which is before `end`, or 0 if none lies there. The answer may be past `end`. An atom
 * is read as a whole: a scalar, a string, an empty array, or a pair of unsigned numbers, which is how SWC writes a span.
 */
export function afterAtom(at: usize, end: usize): usize {
  const size = knownSizeAt(at);
  if (size !== 0) return at + size;
  if (load<u8>(at) === PAIR) {
    if (at + sizeof<u32>() + 1 <= end && (load<u32>(at, 1) & USUAL_PAIR_MASK) === USUAL_PAIR)
      return at + USUAL_PAIR_SIZE;
    if (at + 1 >= end || !isSmallUnsigned(at + 1)) return 0;
    const second = at + 1 + knownSizeAt(at + 1);
    return second >= end || !isSmallUnsigned(second) ? 0 : second + knownSizeAt(second);
  }
  const major = majorAt(at);
  if (major !== Major.Bytes && major !== Major.Text) return 0;
  const content = afterHead(at);
  return content === at || content > end || argumentAt(at) > ((end - content) as u32) ? 0 : content + argumentAt(at);
}

function isSmallUnsigned(head: usize): boolean {
  return (load<u8>(head) as i32) <= Argument.FourBytes;
}
