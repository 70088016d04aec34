// The core's replacement is right for any key. With the keys' types known, most of it falls away.
import { Replacement, Shape } from "@pathof/core";
import type TS from "typescript";
import type { Compiler } from "../../compiler";
import type { MacroSource } from "../read/macro-source";
import type { KeyKind } from "../../dynamic-key";
import { indexesArray, isConstant, typeOfKey } from "./keys";

/** Every character that a printed number may have. */
const IN_NUMBERS = /[\d.e+\-InfityNa]/;

/** The value of each parameter of the enclosing arrows. */
type Locals = ReadonlyMap<string, Replacement>;

export function simplify(
  compiler: Compiler,
  source: MacroSource,
  replacement: Replacement,
  locals: Locals = new Map(),
): Replacement {
  if (replacement.children.length === 0) return replacement;
  if (replacement.shape === Shape.Call && replacement.children[0].shape === Shape.Arrow) {
    return simplifyCapture(compiler, source, replacement);
  }
  const simpler = withChildren(replacement, child => simplify(compiler, source, child, locals));
  const [first, second, third] = simpler.children;
  const keyOf = (value: Replacement | undefined): TS.Expression | undefined => {
    const node = (value?.shape === Shape.Local ? locals.get(value.text) : value)?.node;
    return node ? source.nodeFor<TS.Expression>(node) : undefined;
  };
  const typeOf = (value: Replacement | undefined): KeyKind => {
    const key = keyOf(value);
    return key ? typeOfKey(compiler, source, key) : "unknown";
  };

  switch (simpler.shape) {
    case Shape.Template:
      return flatten(simpler);
    case Shape.Conditional: {
      const type = typeOf(first.children[0]);
      if (first.shape === Shape.IsNumber && type !== "unknown") return type === "string" ? third : second;
      // No index is so large or so small that it prints with an exponent.
      const asksForExponent = isCallOf("includes", first) && first.children[1].text === "e";
      const key = asksForExponent ? keyOf(soleHole(first.children[0])) : undefined;
      return key && indexesArray(compiler, key) ? third : simpler;
    }
    case Shape.MethodCall: {
      const escapes = simpler.text === "join" && isCallOf("split", first) && !IN_NUMBERS.test(first.children[1].text);
      return escapes && typeOf(soleHole(first.children[0])) === "number" ? first.children[0] : simpler;
    }
    default:
      return simpler;
  }
}

/** `(key => body)(value)` becomes the body with the value in it, where that evaluates the same. */
function simplifyCapture(compiler: Compiler, source: MacroSource, call: Replacement): Replacement {
  const [arrow, ...values] = call.children;
  const locals = new Map(arrow.texts.map((name, i) => [name, values[i]]));
  const body = simplify(compiler, source, arrow.children[0], locals);
  const parts = partsOf(body);
  const parameters = parts.flatMap(part => (part.shape === Shape.Arrow ? part.texts : []));
  const uses = parts.filter(part => part.shape === Shape.Local).length;

  const canMove = (value: Replacement): boolean => {
    const key = source.nodeFor(value.node);
    if (parameters.length > 0) return isConstant(source, key) && !parameters.includes(key.getText());
    return source.ts.isIdentifier(key) || uses === 1;
  };
  const substitute = (part: Replacement): Replacement =>
    part.shape === Shape.Local ? (locals.get(part.text) ?? part) : withChildren(part, substitute);
  if (values.every(canMove)) return substitute(body);
  return new Replacement(Shape.Call, [withChildren(arrow, () => body), ...values], []);
}

function isCallOf(method: string, { shape, text }: Replacement): boolean {
  return shape === Shape.MethodCall && text === method;
}

/** The `x` of a template that is nothing but `${x}`. */
function soleHole({ shape, texts, children }: Replacement): Replacement | undefined {
  return shape === Shape.Template && children.length === 1 && texts.join("") === "" ? children[0] : undefined;
}

/** Joins a template and the templates in its holes. */
function flatten(template: Replacement): Replacement {
  const texts = [template.texts[0]];
  const holes: Replacement[] = [];
  template.children.forEach((hole, i) => {
    const inner = hole.shape === Shape.Template ? hole : { texts: ["", ""], children: [hole] };
    texts.push(texts.pop() + inner.texts[0], ...inner.texts.slice(1));
    texts.push(texts.pop() + template.texts[i + 1]);
    holes.push(...inner.children);
  });
  return new Replacement(Shape.Template, holes, texts);
}

function withChildren(replacement: Replacement, map: (child: Replacement) => Replacement): Replacement {
  const { shape, children, texts, text, node } = replacement;
  return Object.assign(new Replacement(shape, children.map(map), texts), { text, node });
}

function partsOf(replacement: Replacement): Replacement[] {
  return [replacement, ...replacement.children.flatMap(partsOf)];
}
