// Just enough of a tokenizer for the text of one call, where the tree has lost what the user wrote.
import { isOneOf } from "../characters";
import { SPACES } from "../numerals";

const PUNCTUATION: string = "()[]{}<>,;:.?!=|&+-*%^~@";
const QUOTES: string = "\"'`";
/** A template with holes or a string with escapes, whose text is not read. */
const OPAQUE: string = "`";

/** Words, punctuation, `=>`, and strings as `"` and their text. */
export class Tokens {
  /** Empty at the end, and from the first `/` that starts no comment, since that might be a regular expression. */
  current: string = "";
  /** Whether the end was reached, as opposed to something unreadable. */
  done: boolean = false;
  private at: i32 = 0;

  constructor(private text: string) {
    this.advance();
  }

  /** Passes the current token if it is this one. */
  take(token: string): boolean {
    if (this.current !== token) return false;
    this.advance();
    return true;
  }

  /** Empty if the current token is no name, or one with an escape. */
  takeName(): string {
    const token = this.current;
    if (token === "" || isOneOf(token, 0, PUNCTUATION + QUOTES + "0123456789") || token.includes("\\")) return "";
    this.advance();
    return token;
  }

  /** Goes up to the first closing bracket that has not been opened, or to the end. */
  skipBalanced(openers: string, closers: string): void {
    for (let depth = 0; this.current !== ""; this.advance()) {
      if (isOneOf(this.current, 0, openers)) depth++;
      else if (isOneOf(this.current, 0, closers) && depth-- === 0) return;
    }
  }

  advance(): void {
    this.skipTrivia();
    const text = this.text;
    const start = this.at;
    this.done = start >= text.length;
    if (this.done || text.charAt(start) === "/") this.current = "";
    else if (isOneOf(text, start, QUOTES)) this.current = this.readString();
    else {
      if (text.slice(start, start + 2) === "=>") this.at += 2;
      else if (isOneOf(text, start, PUNCTUATION)) this.at++;
      else while (this.at < text.length && !this.endsWord()) this.at++;
      this.current = text.slice(start, this.at);
    }
  }

  private endsWord(): boolean {
    const text = this.text;
    const at = this.at;
    return isOneOf(text, at, PUNCTUATION) || isOneOf(text, at, SPACES) || isOneOf(text, at, "\"'`/");
  }

  private skipTrivia(): void {
    const text = this.text;
    while (this.at < text.length) {
      const pair = text.slice(this.at, this.at + 2);
      if (isOneOf(text, this.at, SPACES)) this.at++;
      else if (pair === "//") while (this.at < text.length && !isOneOf(text, this.at, "\n\r\u2028\u2029")) this.at++;
      else if (pair !== "/*") return;
      else {
        const end = text.indexOf("*/", this.at + 2);
        this.at = end < 0 ? text.length : end + 2;
      }
    }
  }

  private readString(): string {
    const text = this.text;
    const quote = text.charAt(this.at++);
    const start = this.at;
    let plain = true;
    while (this.at < text.length && text.charAt(this.at) !== quote) {
      const isEscape = text.charAt(this.at) === "\\";
      const isHole = quote === "`" && text.slice(this.at, this.at + 2) === "${";
      this.at += isEscape || isHole ? 2 : 1;
      plain = plain && !isEscape && !isHole;
      if (!isHole) continue;
      this.advance();
      this.skipBalanced("{", "}");
      if (this.current === "") return "";
    }
    return plain ? '"' + text.slice(start, this.at++) : this.at++ < text.length ? OPAQUE : "";
  }
}
