import type TS from "typescript";
import { type Compiler, descendants, isVisible } from "../../compiler";
import { isReassigned, isReference, variableOf } from "../flow/references";

/** A string as texts with a hole between each two. */
export interface Template {
  texts: string[];
  holes: TS.Expression[];
  /** The constants that it starts with, whose texts and holes are among its own. */
  prefixes: TS.VariableDeclaration[];
}

/** Of a literal, a template or the name of a property. Undefined for a concatenation. */
export function templateOf(compiler: Compiler, node: TS.Expression, site = node): Template | undefined {
  const { ts } = compiler;
  if (ts.isStringLiteralLike(node) || (ts.isIdentifier(node) && node === site)) {
    return { texts: [node.text], holes: [], prefixes: [] };
  }
  if (!ts.isTemplateExpression(node)) return undefined;
  const texts = [node.head.text, ...node.templateSpans.map(span => span.literal.text)];
  const holes = node.templateSpans.map(span => span.expression);
  const prefix = texts[0] === "" ? prefixAt(compiler, holes[0], site) : undefined;
  if (!prefix) return { texts, holes, prefixes: [] };
  return {
    texts: [...prefix.texts.slice(0, -1), prefix.texts.at(-1) + texts[1], ...texts.slice(2)],
    holes: [...prefix.holes, ...holes.slice(1)],
    prefixes: prefix.prefixes,
  };
}

/** A constant of this file that holds several keys, each of which would be the same if it were read at the site. */
function prefixAt(compiler: Compiler, hole: TS.Expression, site: TS.Expression): Template | undefined {
  const { ts } = compiler;
  const declaration = ts.isIdentifier(hole) ? variableOf(compiler, hole)?.valueDeclaration : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.end > hole.pos) return undefined;
  // With a type of its own, the constant's string may be a site itself.
  if (declaration.type || !(declaration.parent.flags & ts.NodeFlags.Const)) return undefined;
  if (declaration.getSourceFile() !== site.getSourceFile()) return undefined;
  let value = declaration.initializer;
  if (value && ts.isAsExpression(value) && ts.isConstTypeReference(value.type)) value = value.expression;
  const template = value && templateOf(compiler, value, site);
  if (!template?.texts.some(text => /[.[]/.test(text))) return undefined;
  if (!template.holes.every(key => isSteady(compiler, key, site))) return undefined;
  return { ...template, prefixes: [...template.prefixes, declaration] };
}

/** Whether it is made of numbers, and of variables that are never assigned to and that the site sees. */
function isSteady(compiler: Compiler, key: TS.Expression, site: TS.Expression): boolean {
  const { ts } = compiler;
  const { PlusToken, MinusToken } = ts.SyntaxKind;
  return [...descendants(key)].every(node => {
    if (!isReference(ts, node)) {
      return (
        ts.isNumericLiteral(node) || ts.isBinaryExpression(node) || node.kind === PlusToken || node.kind === MinusToken
      );
    }
    const name = ts.getNameOfDeclaration(variableOf(compiler, node)?.declarations?.[0]);
    return (
      name !== undefined && ts.isIdentifier(name) && isVisible(compiler, node, site) && !isReassigned(compiler, name)
    );
  });
}
