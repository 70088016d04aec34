// The part of CBOR (RFC 8949) that both the reader and the writer need.

export const enum Major {
  Unsigned,
  Negative,
  Bytes,
  Text,
  Array,
  Map,
  Tag,
  Simple,
}

/** An item's first byte holds its major type above this many bits, and its argument or the argument's size in them. */
export const MAJOR_SHIFT: i32 = 5;
export const ARGUMENT_MASK: i32 = 31;

export const enum Argument {
  OneByte = 24,
  TwoBytes,
  FourBytes,
  EightBytes,
}

export const FALSE: i32 = 0xf4;
export const TRUE: i32 = 0xf5;
export const FLOAT_64: i32 = 0xfb;
