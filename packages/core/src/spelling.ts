// Text as JavaScript source. A key is always data: nothing in it may end the literal, or the `<script>` around it.
import { isOneOf } from "./characters";

const HEX: string = "0123456789abcdef";
const SPACE: i32 = 0x20;
const DOLLAR: i32 = 0x24;
const LESS_THAN: i32 = 0x3c;
const BACKSLASH: i32 = 0x5c;
const DELETE: i32 = 0x7f;
const LINE_SEPARATOR: i32 = 0x2028;
const PARAGRAPH_SEPARATOR: i32 = 0x2029;
const FIRST_SURROGATE: i32 = 0xd800;
const BYTE_ORDER_MARK: i32 = 0xfeff;
/** Few keys need an escape, and in the Wasm plugin each array costs memory that is never freed. */
const NO_PIECES: string[] = [];

export function spellString(text: string): string {
  return '"' + escape(text, '"') + '"';
}

/** The raw text of a template, between its holes. */
export function spellTemplateText(text: string): string {
  return escape(text, "`");
}

export function hasLoneSurrogate(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (isLoneSurrogate(text, at)) return true;
  return false;
}

function escape(text: string, quote: string): string {
  const quoteCode = quote.charCodeAt(0);
  let pieces = NO_PIECES;
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const opensHole = code === DOLLAR && quote === "`" && isOneOf(text, at + 1, "{");
    const backslashed = code === quoteCode || code === BACKSLASH || opensHole;
    if (!backslashed && !needsCode(text, at, code)) continue;
    if (copied === 0) pieces = [];
    pieces.push(text.slice(copied, at));
    pieces.push(backslashed ? "\\" + text.charAt(at) : unicodeEscape(code));
    copied = at + 1;
  }
  return copied === 0 ? text : pieces.join("") + text.slice(copied);
}

function needsCode(text: string, at: i32, code: i32): boolean {
  if (code === LESS_THAN) return isOneOf(text, at + 1, "/!");
  if (code < DELETE) return code < SPACE;
  const isInvisible =
    code === DELETE || code === LINE_SEPARATOR || code === PARAGRAPH_SEPARATOR || code === BYTE_ORDER_MARK;
  return isInvisible || isLoneSurrogate(text, at);
}

function unicodeEscape(code: i32): string {
  let digits = "";
  for (let shift = 12; shift >= 0; shift -= 4) digits += HEX.charAt((code >> shift) & 15);
  return "\\u" + digits;
}

function isLoneSurrogate(text: string, at: i32): boolean {
  if (text.charCodeAt(at) < FIRST_SURROGATE) return false;
  if (isHighSurrogate(text, at)) return !isLowSurrogate(text, at + 1);
  return isLowSurrogate(text, at) && !isHighSurrogate(text, at - 1);
}

function isHighSurrogate(text: string, at: i32): boolean {
  return at >= 0 && (text.charCodeAt(at) & 0xfc00) === 0xd800;
}

function isLowSurrogate(text: string, at: i32): boolean {
  return at < text.length && (text.charCodeAt(at) & 0xfc00) === 0xdc00;
}
