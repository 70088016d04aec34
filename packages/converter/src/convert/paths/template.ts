import type TS from "typescript";
import type { TypeScript } from "../../compiler";
import { isString } from "../syntax/expressions";

/** A string as texts with a hole between each two. */
export interface Template {
  texts: string[];
  holes: TS.Expression[];
}

/** Of a literal, a template or a concatenation. Any other expression is one hole. */
export function templateOf(ts: TypeScript, node: TS.Expression): Template {
  if (ts.isStringLiteralLike(node)) return { texts: [node.text], holes: [] };
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans;
    return {
      texts: [node.head.text, ...spans.map(span => span.literal.text)],
      holes: spans.map(span => span.expression),
    };
  }
  return ts.isBinaryExpression(node) && isString(ts, node)
    ? concatenated(templateOf(ts, node.left), templateOf(ts, node.right))
    : { texts: ["", ""], holes: [node] };
}

export function concatenated(first: Template, second: Template): Template {
  return {
    texts: [...first.texts.slice(0, -1), first.texts.at(-1) + second.texts[0], ...second.texts.slice(1)],
    holes: [...first.holes, ...second.holes],
  };
}

/** Whether any key is written out in it, and not only what goes between keys. */
export function spellsKey({ texts }: Template): boolean {
  return texts.some(text => /[^.[\]\d]/.test(text));
}

/** Whether a comment stands among the holes of a template or the elements of an array. */
export function hasComment(ts: TypeScript, node: TS.Expression): boolean {
  const { text } = node.getSourceFile();
  const holes = ts.isTemplateExpression(node) ? node.templateSpans.map(span => span.expression) : [];
  return (ts.isArrayLiteralExpression(node) ? node.elements : holes).some(
    part => /\S/.test(text.slice(part.pos, part.getStart())) || /^[\s,]*\//.test(text.slice(part.end, node.end)),
  );
}
