// Keys that are numbers, or look like them.
import { isOneOf } from "./characters";

const MAX_INDEX: f64 = 4294967294;
const SMALL_A: i32 = 0x61;
const SMALL_Z: i32 = 0x7a;
const DIGITS: string = "0123456789";
const HEX_DIGITS: string = "0123456789abcdefABCDEF";
/** White space, both between tokens and to `Number()`. */
export const SPACES: string =
  "\t\n\v\f\r \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff";

export function isIndex(value: f64): boolean {
  return value >= 0 && value <= MAX_INDEX && Math.floor(value) === value;
}

/** By hand, because AssemblyScript prints 3 as "3.0". */
export function spellIndex(value: f64): string {
  const tens = Math.floor(value / 10);
  const units = DIGITS.charAt((value - tens * 10) as i32);
  return tens > 0 ? spellIndex(tens) + units : units;
}

export function spellsIndex(text: string): boolean {
  if (!isDigits(text) || (text.length > 1 && text.startsWith("0"))) return false;
  let value: f64 = 0;
  for (let i = 0; i < text.length; i++) value = value * 10 + DIGITS.indexOf(text.charAt(i));
  return value <= MAX_INDEX;
}

export function isDigits(text: string): boolean {
  return consistsOf(text, DIGITS);
}

/** Whether `Number(text)` is a number, for text with no `.` in it. React Hook Form then builds an array. */
export function readsAsNumber(text: string): boolean {
  // Nearly every key ends here.
  if (text.charCodeAt(0) >= SMALL_A && text.charCodeAt(0) <= SMALL_Z) return false;
  const start = skip(text, 0, SPACES);
  let end = text.length;
  while (end > start && isOneOf(text, end - 1, SPACES)) end--;
  if (start === end) return true;
  if (!isOneOf(text, start, "+-I0123456789")) return false;

  const numeral = text.slice(start, end);
  if (numeral.startsWith("0x") || numeral.startsWith("0X")) return consistsOf(numeral.slice(2), HEX_DIGITS);
  if (numeral.startsWith("0o") || numeral.startsWith("0O")) return consistsOf(numeral.slice(2), "01234567");
  if (numeral.startsWith("0b") || numeral.startsWith("0B")) return consistsOf(numeral.slice(2), "01");

  const unsigned = withoutSign(numeral);
  const whole = skip(unsigned, 0, DIGITS);
  if (whole === 0) return unsigned === "Infinity";
  if (whole === unsigned.length) return true;
  return isOneOf(unsigned, whole, "eE") && isDigits(withoutSign(unsigned.slice(whole + 1)));
}

function withoutSign(text: string): string {
  return text.startsWith("+") || text.startsWith("-") ? text.slice(1) : text;
}

function consistsOf(text: string, characters: string): boolean {
  return text.length > 0 && skip(text, 0, characters) === text.length;
}

function skip(text: string, from: i32, characters: string): i32 {
  let at = from;
  while (isOneOf(text, at, characters)) at++;
  return at;
}
