// Splits a site into keys, as the libraries do. Whether a selector spells them the same is the core's to say.
import type TS from "typescript";
import { armsOf, type Compiler } from "../../compiler";
import { kindOfKey } from "../../dynamic-key";
import type { Key } from "../flow/keys";
import type { Style } from "../libraries/library";
import { Refusal } from "../reasons";
import { markOf, type Path } from "./path";
import type { Template } from "./template";

export interface SplitPath {
  keys: Key[];
  value: Path["value"];
  /** Undefined for a path with no index, which the dot and the bracket style spell alike. */
  style?: Style;
  /** Why no selector can stand for it. Its keys can still be checked. */
  obstacle?: Refusal;
}

/** Stands for a template's hole. */
const HOLE = "\0";
const STEP = /(?:^|(?!^)\.)([^.[\]]+)|\[([^.[\]]+)\]/gy;
const INDEX = /^(0|[1-9]\d{0,8})$/;

/** What a dynamic key's type allows it to be. */
export function typesOfKey({ checker }: Compiler, key: TS.Expression): readonly TS.Type[] {
  const type = checker.getTypeAtLocation(key);
  return armsOf(checker.getBaseConstraintOfType(type) ?? type);
}

export function splitArray({ ts }: Compiler, { elements }: TS.ArrayLiteralExpression): SplitPath | Refusal {
  const keys: Key[] = [];
  for (const element of elements) {
    if (ts.isSpreadElement(element) || ts.isOmittedExpression(element) || ts.isTemplateExpression(element)) {
      return new Refusal("computed");
    }
    if (ts.isNumericLiteral(element)) keys.push(Number(element.text));
    else keys.push(ts.isStringLiteralLike(element) ? element.text : element);
  }
  return { keys, value: keys.map(key => (typeof key === "object" ? markOf(key.getStart()) : key)), style: "keys" };
}

export function splitTemplate(compiler: Compiler, { texts, holes }: Template): SplitPath | Refusal {
  const text = texts.join(HOLE);
  const matches = [...text.matchAll(STEP)];
  if (texts.some(part => part.includes(HOLE))) return new Refusal("spelling");
  if (matches.map(([whole]) => whole).join("") !== text) return new Refusal(holes.length > 0 ? "computed" : "spelling");

  const pending = [...holes];
  let mayBeIndex = false;
  let obstacle: Refusal | undefined;
  const keys: Key[] = [];
  const styles = new Set<Style>();
  for (const [, dotted, bracketed] of matches) {
    const part = dotted ?? bracketed;
    if (part.includes(HOLE) && (part !== HOLE || text === HOLE)) return new Refusal("computed");
    const key = part === HOLE ? pending.shift()! : INDEX.test(part) ? Number(part) : part;
    keys.push(key);
    const kind = typeof key === "object" ? kindOfKey(compiler, key) : typeof key;
    if (bracketed === undefined) {
      if (kind !== "string") styles.add("dot");
      mayBeIndex ||= typeof key === "object" && !typesOfKey(compiler, key).every(type => type.isStringLiteral());
    } else if (kind === "number") styles.add("bracket");
    else if (typeof key !== "object") obstacle ??= new Refusal("spelling", "only an index goes in brackets");
    else obstacle ??= new Refusal("dynamic-key", `${key.getText()} is in brackets, but is not sure to be a number`);
  }
  if (styles.size > 1) obstacle ??= new Refusal("spelling", "it has an index after a dot and one in brackets");
  const value = texts[0] + holes.map((hole, i) => markOf(hole.getStart()) + texts[i + 1]).join("");
  // A key that is typed as a string may be a number at run time, which the bracket style would put in brackets.
  return { keys, value, style: [...styles][0] ?? (mayBeIndex ? "dot" : undefined), obstacle };
}
