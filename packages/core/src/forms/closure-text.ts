// SWC turns `() => Color.Red` into `() => 0` before a plugin runs, which leaves the name only in the source text.
import { SPACES } from "../numerals";

const PUNCTUATION: string = "()[]{},;:.?!=>";

/** Whatever could hide a name from so simple a reading. */
const TOO_HARD: string = "<`\\/|&+-*%^~@'\"";

/** The last name of the member chain that the closure returns. Empty unless that is plain to see. */
export function lastNameIn(closure: string): string {
  const tokens = tokenize(closure);
  let at = startOfResult(tokens);
  while (at < tokens.length && tokens[at] === "(") at++;

  let name = "";
  for (at++; at < tokens.length; at++) {
    const token = tokens[at];
    const operand = at + 1 < tokens.length ? tokens[at + 1] : "";
    if (token === "." && isWord(operand)) name = tokens[++at];
    else if (token === "[" && at + 2 < tokens.length && tokens[at + 2] === "]") {
      name = operand.startsWith('"') ? operand.slice(1) : "";
      at += 2;
    } else if (token === ";" || token === "}" || token === "as" || token === "satisfies") return name;
    else if (!"!?.)".includes(token)) break;
  }
  return "";
}

/** After `return` if the body is a block, else after `=>`. Past the end if the head is not a plain one. */
function startOfResult(tokens: string[]): i32 {
  let at = tokens.indexOf(")") + 1;
  if (at === 0 || at + 2 >= tokens.length) return tokens.length;
  if (tokens[at] === "=" && tokens[at + 1] === ">") at += 2;
  else if (tokens[at] !== "{") return tokens.length;
  if (tokens[at] !== "{") return at;
  return at + 1 < tokens.length && tokens[at + 1] === "return" ? at + 2 : tokens.length;
}

function isWord(token: string): boolean {
  return token !== "" && !PUNCTUATION.includes(token) && !token.startsWith('"');
}

/** Words, punctuation, and strings as `"` and their text. A final `;` marks text that was read to its end. */
function tokenize(text: string): string[] {
  const tokens: string[] = [];
  let at = 0;
  while (at < text.length) {
    const character = text.charAt(at);
    const pair = text.slice(at, at + 2);
    if (pair === "//" || pair === "/*") {
      const closer = pair === "//" ? "\n" : "*/";
      const end = text.indexOf(closer, at + 2);
      if (end < 0) return tokens;
      at = end + closer.length;
    } else if (character === '"' || character === "'") {
      const end = text.indexOf(character, at + 1);
      if (end < 0 || text.slice(at, end).includes("\\")) return tokens;
      tokens.push('"' + text.slice(at + 1, end));
      at = end + 1;
    } else if (TOO_HARD.includes(character)) return tokens;
    else if (SPACES.includes(character)) at++;
    else {
      const end = PUNCTUATION.includes(character) ? at + 1 : endOfWord(text, at);
      tokens.push(text.slice(at, end));
      at = end;
    }
  }
  tokens.push(";");
  return tokens;
}

function endOfWord(text: string, start: i32): i32 {
  let at = start;
  for (; at < text.length; at++) {
    const character = text.charAt(at);
    if (PUNCTUATION.includes(character) || SPACES.includes(character) || TOO_HARD.includes(character)) break;
  }
  return at;
}
