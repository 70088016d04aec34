import { spellString } from "../spelling";

const LONGEST_QUOTE: i32 = 60;

export function message(code: string, text: string): string {
  return "pathof: " + text + " [" + code + "]";
}

export function quote(text: string): string {
  return text.length > LONGEST_QUOTE ? spellString(text.slice(0, LONGEST_QUOTE)) + "..." : spellString(text);
}
