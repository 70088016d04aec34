// The name of a call's type argument. SWC strips types before a plugin runs, so every engine reads it from the text.
import { Tokens } from "./tokens";

/** These look like a type's name, but are a literal or stand for another type. */
const NOT_NAMES: string[] = ["true", "false", "this"];

/** `text` follows the callee. Empty unless it gives one type reference or keyword. */
export function typeNameIn(text: string): string {
  const tokens = new Tokens(text);
  while (tokens.take(")") || tokens.take("!") || tokens.take("?") || tokens.take("."));
  if (!tokens.take("<")) return "";
  while (tokens.take("("));

  let name = tokens.takeName();
  if (NOT_NAMES.includes(name)) return "";
  while (name !== "" && tokens.take(".")) name = tokens.takeName();
  if (tokens.take("<")) {
    tokens.skipBalanced("<", ">");
    tokens.advance();
  }
  while (tokens.take(")"));
  tokens.take(",");
  return tokens.current === ">" ? name : "";
}
