// Reads a site's text as a path: its own keys, and any that come before them.
import type TS from "typescript";
import { type Compiler, descendants, type TypeScript } from "../../compiler";
import type { Range } from "../../text/edits";
import { type Key, textOfType } from "../flow/keys";
import { isSelectorUse } from "../flow/selectors";
import { Refusal } from "../reasons";
import { splitArray, type SplitPath, splitTemplate } from "./keys";
import { afterFirstHole, prefixAt } from "./prefix";
import { concatenated, hasComment, spellsKey, type Template, templateOf } from "./template";

export interface WrittenPath extends SplitPath {
  /** The keys of a prefix that stays. The selector then stands for the rest of the template, at `rest`. */
  prefixKeys: Key[];
  rest?: Range;
  /** The constants whose keys are among its own, so that a dynamic key may lie outside the site. */
  inlined: TS.VariableDeclaration[];
}

export interface Reading {
  /** Undefined if nothing is left to convert or check, as in a template that joins selectors. */
  path: WrittenPath | Refusal | undefined;
  /** A constant that it starts with and that stays, so that its string is a site of its own. */
  constant?: TS.VariableDeclaration;
}

export function readPath(compiler: Compiler, node: TS.Expression, isOneKey = false): Reading {
  const { ts } = compiler;
  const whole = (split: SplitPath | Refusal, inlined: TS.VariableDeclaration[] = []): WrittenPath | Refusal =>
    split instanceof Refusal ? split : { ...split, obstacle: obstacleIn(ts, node, split), prefixKeys: [], inlined };
  if (ts.isArrayLiteralExpression(node)) return { path: whole(splitArray(compiler, node)) };

  const template = ts.isIdentifier(node) ? { texts: [node.text], holes: [] } : templateOf(ts, node);
  if (isOneKey) {
    const [key] = template.texts;
    return { path: template.holes.length > 0 ? new Refusal("computed") : whole({ keys: [key], value: key }) };
  }
  const prefix =
    template.texts[0] === "" && template.holes[0] ? prefixAt(compiler, template.holes[0], node) : undefined;
  const own = prefix ? afterFirstHole(template) : template;
  const constant = prefix?.constants.at(-1);
  const joinsSelector = own.holes.some(hole => isSelectorUse(compiler, hole));
  if (!spellsKey(own) && (joinsSelector || (prefix && !prefix.canInline))) return { path: undefined, constant };

  if (joinsSelector || ts.isBinaryExpression(node)) {
    const split = splitTemplate(compiler, withSelectorsSpelled(compiler, prefix ? concatenated(prefix, own) : own));
    return { path: whole(split instanceof Refusal ? split : { ...split, obstacle: new Refusal("computed") }) };
  }
  if (!prefix) return { path: whole(splitTemplate(compiler, own)) };
  if (prefix.canInline) return { path: whole(splitTemplate(compiler, concatenated(prefix, own)), prefix.constants) };

  // The dot between the prefix and the rest stays in the template.
  const [first, ...texts] = own.texts;
  const dot = first.startsWith(".") ? 1 : 0;
  const before = splitTemplate(compiler, prefix);
  const rest = whole(splitTemplate(compiler, { texts: [first.slice(dot), ...texts], holes: own.holes }));
  if (before instanceof Refusal || !/^[.[]/.test(first)) return { path: new Refusal("computed") };
  if (rest instanceof Refusal) return { path: rest, constant };
  const start = (node as TS.TemplateExpression).templateSpans[0].literal.getStart() + "}".length + dot;
  return { path: { ...rest, prefixKeys: before.keys, rest: { start, end: node.end - "`".length } }, constant };
}

/** The path that a selector gives, if its type spells one. */
export function readSelector(compiler: Compiler, node: TS.Expression, isOneKey = false): WrittenPath | undefined {
  const text = textOfType(compiler, node);
  if (text === undefined) return undefined;
  const split = isOneKey ? { keys: [text], value: text } : splitTemplate(compiler, { texts: [text], holes: [] });
  return split instanceof Refusal ? undefined : { ...split, prefixKeys: [], inlined: [] };
}

/** Puts in the place of each selector the path that its type spells, so that the keys around it can be checked. */
function withSelectorsSpelled(compiler: Compiler, { texts, holes }: Template): Template {
  return holes.reduce<Template>(
    (before, hole, i) => {
      const text = isSelectorUse(compiler, hole) ? textOfType(compiler, hole) : undefined;
      const next = text ? { texts: [text + texts[i + 1]], holes: [] } : { texts: ["", texts[i + 1]], holes: [hole] };
      return concatenated(before, next);
    },
    { texts: [texts[0]], holes: [] },
  );
}

/** typescript-eslint's `unbound-method` takes a member of one of these names for Object's method. */
const OBJECT_METHOD = /^(?:toString|toLocaleString|valueOf|hasOwnProperty|isPrototypeOf|propertyIsEnumerable)$/;

function obstacleIn(ts: TypeScript, node: TS.Expression, { keys, obstacle }: SplitPath): Refusal | undefined {
  if (hasComment(ts, node)) return new Refusal("spelling", "a comment in it would be lost");
  if (keys.some(key => typeof key === "string" && OBJECT_METHOD.test(key)))
    return new Refusal("spelling", "a key is named like a method of every object");
  // JSX decodes entities and folds lines after the parser has read the string.
  if (ts.isJsxAttribute(node.parent) && /&\S+;|[\r\n]/.test(node.getText())) return new Refusal("spelling");
  const inside = keys.flatMap(key => (typeof key === "object" ? [...descendants(key)] : []));
  const suspends = inside.some(part => ts.isAwaitExpression(part) || ts.isYieldExpression(part));
  return suspends ? new Refusal("dynamic-key", "a selector cannot await or yield") : obstacle;
}
