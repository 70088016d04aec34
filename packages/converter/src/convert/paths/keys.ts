import type TS from "typescript";
import { armsOf, type Compiler, descendants, type TypeScript } from "../../compiler";
import type { Style } from "../libraries/library";
import { Refusal } from "../reasons";
import { markOf, type Path } from "./path";
import { templateOf } from "./template";

/** A name, an index, or the expression of a dynamic key. */
export type Key = string | number | TS.Expression;

export interface SplitPath {
  keys: Key[];
  value: Path["value"];
  /** Undefined for a path with no index, which the dot and the bracket style spell alike. */
  style?: Style;
  /** Why no selector can stand for it. Its keys can still be checked. */
  obstacle?: Refusal;
  /** The constants that it starts with. */
  prefixes?: TS.VariableDeclaration[];
}

/** Stands for a template's hole. */
const HOLE = "\0";
const STEP = /(?:^|(?!^)\.)([^.[\]]+)|\[([^.[\]]+)\]/gy;
const INDEX = /^(0|[1-9]\d{0,8})$/;

/** Splits a site into keys, as the libraries do. Whether a selector spells them the same is the core's to say. */
export function splitIntoKeys(compiler: Compiler, node: TS.Expression): SplitPath | Refusal {
  const { ts } = compiler;
  const split = ts.isArrayLiteralExpression(node) ? keysOfArray(compiler, node) : keysOfString(compiler, node);
  if (split instanceof Refusal) return split;
  if (hasComment(ts, node)) return { ...split, obstacle: new Refusal("spelling", "a comment in it would be lost") };
  const inside = split.keys.flatMap(key => (typeof key === "object" ? [...descendants(key)] : []));
  const suspends = inside.some(part => ts.isAwaitExpression(part) || ts.isYieldExpression(part));
  return suspends ? { ...split, obstacle: new Refusal("dynamic-key", "a selector cannot await or yield") } : split;
}

export function isNumber(compiler: Compiler, key: TS.Expression): boolean {
  return isAll(compiler, key, compiler.ts.TypeFlags.NumberLike);
}

/** What a dynamic key may be. */
export function typesOfKey({ checker }: Compiler, key: TS.Expression): readonly TS.Type[] {
  const type = checker.getTypeAtLocation(key);
  return armsOf(checker.getBaseConstraintOfType(type) ?? type);
}

function hasComment(ts: TypeScript, node: TS.Expression): boolean {
  const { text } = node.getSourceFile();
  const holes = ts.isTemplateExpression(node) ? node.templateSpans.map(span => span.expression) : [];
  return (ts.isArrayLiteralExpression(node) ? node.elements : holes).some(
    part => /\S/.test(text.slice(part.pos, part.getStart())) || /^[\s,]*\//.test(text.slice(part.end, node.end)),
  );
}

function isAll(compiler: Compiler, key: TS.Expression, flags: TS.TypeFlags): boolean {
  return typesOfKey(compiler, key).every(type =>
    (type.isIntersection() ? type.types : [type]).some(part => part.flags & flags),
  );
}

function keysOfArray({ ts }: Compiler, { elements }: TS.ArrayLiteralExpression): SplitPath | Refusal {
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

function keysOfString(compiler: Compiler, node: TS.Expression): SplitPath | Refusal {
  const { ts } = compiler;
  const template = templateOf(compiler, node);
  if (!template) return new Refusal("computed");
  const { texts, holes, prefixes } = template;
  const text = texts.join(HOLE);
  // JSX decodes entities and folds lines after the parser has read the string.
  const isDecoded = ts.isJsxAttribute(node.parent) && /&\S+;|[\r\n]/.test(text);
  const matches = [...text.matchAll(STEP)];
  if (isDecoded || texts.some(part => part.includes(HOLE))) return new Refusal("spelling");
  if (matches.map(([whole]) => whole).join("") !== text) return new Refusal(holes.length > 0 ? "computed" : "spelling");

  const pending = [...holes];
  let mayBeIndex = false;
  const keys: Key[] = [];
  const styles = new Set<Style>();
  for (const [, dotted, bracketed] of matches) {
    const part = dotted ?? bracketed;
    if (part.includes(HOLE) && (part !== HOLE || text === HOLE)) return new Refusal("computed");
    const key = part === HOLE ? pending.shift()! : INDEX.test(part) ? Number(part) : part;
    keys.push(key);
    if (bracketed === undefined) {
      const isName = typeof key === "object" ? isAll(compiler, key, ts.TypeFlags.StringLike) : typeof key === "string";
      if (!isName) styles.add("dot");
      mayBeIndex ||= typeof key === "object" && !typesOfKey(compiler, key).every(type => type.isStringLiteral());
    } else if (typeof key === "string") {
      return new Refusal("spelling", "only an index goes in brackets");
    } else if (typeof key === "object" && !isNumber(compiler, key)) {
      return new Refusal("dynamic-key", `${key.getText()} is in brackets, but is not typed as a number`);
    } else styles.add("bracket");
  }
  const obstacle =
    styles.size > 1 ? new Refusal("spelling", "it has an index after a dot and one in brackets") : undefined;
  const value = texts[0] + holes.map((hole, i) => markOf(hole.getStart()) + texts[i + 1]).join("");
  // A key that is typed as a string may be a number at run time, which the bracket style would put in brackets.
  return { keys, value, style: [...styles][0] ?? (mayBeIndex ? "dot" : undefined), prefixes, obstacle };
}
