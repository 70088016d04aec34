import { BracketStyle } from "./bracket";
import { DotStyle } from "./dot";
import { KeysStyle } from "./keys";
import { PointerStyle } from "./pointer";
import { QuotedStyle } from "./quoted";
import { Style } from "./style";

export function defaultStyle(): Style {
  return new DotStyle("", "React Hook Form");
}

/** The members of `pathof`. An error about a key suggests the first one here that carries it. */
export function namedStyles(): Style[] {
  return [
    new BracketStyle("bracket", "Formik, Final Form or lodash"),
    new QuotedStyle("quoted", "Formik, Final Form or lodash"),
    new PointerStyle("pointer", "JSON Patch"),
    new KeysStyle("keys", "code that takes an array of keys"),
  ];
}

export function styleNames(): string[] {
  const styles = namedStyles();
  const names: string[] = [];
  for (let i = 0; i < styles.length; i++) names.push(styles[i].member);
  return names;
}
