import { isUtf8 } from "node:buffer";

export interface Decoded {
  /** Without the byte-order mark, as TypeScript reads it. */
  text: string;
  hasMark: boolean;
  encode(text: string): Buffer;
}

export const BYTE_ORDER_MARK = "\ufeff";

/** Undefined unless the bytes are UTF-8, or UTF-16 with a byte-order mark: any other encoding would be a guess. */
export function decode(bytes: Buffer): Decoded | undefined {
  const mark = bytes.toString("hex", 0, 2);
  const isUtf16 = mark === "fffe" || mark === "feff";
  if (isUtf16 ? bytes.length % 2 === 1 : !isUtf8(bytes)) return undefined;

  const encoding = isUtf16 ? "utf16le" : "utf8";
  const ordered = (units: Buffer): Buffer => (mark === "feff" ? Buffer.from(units).swap16() : units);
  const whole = ordered(bytes).toString(encoding);
  // UTF-16 without a mark passes for UTF-8, and UTF-32 for UTF-16, but for a zero beside their first letters.
  if (whole.slice(0, 4).includes("\0")) return undefined;

  const prefix = whole.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  return {
    text: whole.slice(prefix.length),
    hasMark: prefix !== "",
    encode: text => ordered(Buffer.from(prefix + text, encoding)),
  };
}

/** Whether the file holds this ASCII word, whatever its encoding. */
export function mentions(bytes: Buffer, word: string): boolean {
  return bytes.includes(0) ? bytes.toString("latin1").replaceAll("\0", "").includes(word) : bytes.includes(word);
}
