import { BracketStyle } from "./bracket";
import { DotStyle } from "./dot";
import { KeysStyle } from "./keys";
import { PointerStyle } from "./pointer";
import { QuotedStyle } from "./quoted";
import { Style } from "./style";

export function defaultStyle(): Style {
  return new DotStyle("");
}

/** The members of `pathof`. An error about a key suggests the first one here that carries it. */
export function namedStyles(): Style[] {
  return [new BracketStyle("bracket"), new QuotedStyle("quoted"), new PointerStyle("pointer"), new KeysStyle("keys")];
}

export function styleNames(): string[] {
  const styles = namedStyles();
  const names: string[] = [];
  for (let i = 0; i < styles.length; i++) names.push(styles[i].member);
  return names;
}
