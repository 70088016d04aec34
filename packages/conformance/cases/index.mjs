import accessors from "./accessors.mjs";
import callShapes from "./call-shapes.mjs";
import conditions from "./conditions.mjs";
import imports from "./imports.mjs";
import keys from "./keys.mjs";
import letterCase from "./letter-case.mjs";
import names from "./names.mjs";
import scopes from "./scopes.mjs";
import selections from "./selections.mjs";
import selectors from "./selectors.mjs";
import styles from "./styles.mjs";
import surroundings from "./surroundings.mjs";
import typed from "./typed.mjs";

export const groups = {
  imports,
  scopes,
  callShapes,
  selectors,
  keys,
  styles,
  selections,
  letterCase,
  names,
  accessors,
  conditions,
  surroundings,
  typed,
};

export const cases = Object.values(groups).flat();
