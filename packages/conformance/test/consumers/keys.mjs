// Keys of an object that a path may trip over. None is an index.
import * as fc from "fast-check";

export const SEED = 6901;
export const LONE_SURROGATE = "\ud800";

export const awkwardKeys = [
  ["a b", " a", "a-b", "a|b", "a,b", "$", "*", "a\nb", "\0", "é", "名前", "😀", "length"],
  ["a/b", "~", "~1", "\\", "a\\", "a'b", '"'],
  ["", ".", "a.b", "[", "]", "a[]", "a[0]", '"]["x'],
  [" ", "-", "007", "-1", "1e3", "1.5", "0x10", "NaN", "Infinity", "4294967295"],
  ["constructor", "prototype", "__proto__", LONE_SURROGATE],
].flat();

const punctuation = fc.constantFrom(...".[]\"'\\/~01e-+ \n\u2028$&`a");
const codeUnit = fc.integer({ min: 0, max: 0xffff }).map(unit => String.fromCharCode(unit));

export const punctuatedKey = fc
  .string({ unit: punctuation, maxLength: 5 })
  .filter(key => !/^(?:0|[1-9]\d*)$/.test(key));

const anyString = fc.oneof(
  { weight: 4, arbitrary: fc.string({ unit: punctuation, maxLength: 12 }) },
  fc.string({ unit: fc.oneof(punctuation, codeUnit) }),
  fc.constantFrom(...awkwardKeys),
);

/** JavaScript turns any of these into a string to use it as a key. */
export const anyKey = fc.oneof(
  { weight: 6, arbitrary: anyString },
  fc.oneof(fc.nat(), fc.double(), fc.bigInt(), fc.constantFrom(null, undefined, true)),
  fc.array(anyString, { maxLength: 2 }),
  anyString.map(text => ({ toString: () => text })),
);
