// A closure's member chain as the user wrote it. SWC turns `() => Color.Red` into `() => 0` before a plugin runs.
import { Tokens } from "./tokens";

/** The root, then each key: its name, or nothing if it has none. Empty unless all that is plain to see. */
export function chainIn(closure: string): string[] {
  const tokens = new Tokens(closure);
  if (!skipHead(tokens)) return [];
  while (tokens.take("("));
  const names: string[] = [tokens.takeName()];
  if (names[0] === "") return [];

  while (!tokens.done && tokens.current !== ";" && tokens.current !== "}") {
    if (tokens.take(".")) {
      if (tokens.current !== "[") names.push(tokens.takeName());
    } else if (tokens.take("[")) names.push(keyInBrackets(tokens));
    else if (tokens.take("as") || tokens.take("satisfies")) tokens.skipBalanced("({", ")}");
    else if (!tokens.take("!") && !tokens.take("?") && !tokens.take(")")) return [];
  }
  return names;
}

/** Goes past `return` if the body is a block, else past `=>`. A return type could hold either, so it is too hard. */
function skipHead(tokens: Tokens): boolean {
  if (tokens.take("function")) tokens.takeName();
  if (!tokens.take("(")) return false;
  tokens.skipBalanced("(", ")");
  tokens.advance();
  const isArrow = tokens.take("=>");
  return tokens.take("{") ? tokens.take("return") : isArrow;
}

function keyInBrackets(tokens: Tokens): string {
  const first = tokens.current;
  if (first.startsWith('"')) {
    tokens.advance();
    if (tokens.take("]")) return first.slice(1);
  }
  tokens.skipBalanced("[", "]");
  tokens.take("]");
  return "";
}
