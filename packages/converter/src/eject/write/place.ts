// Fits a replacement into the code around its call.
import { type Replacement, Shape, spellTemplateText } from "@pathof/core";
import type TS from "typescript";
import type { TextEdit } from "../../text/edits";
import type { Source } from "../read/source";
import type { Cuts } from "./cuts";
import { isOpen, JOINS_LINES, neighbour } from "./semicolons";

interface Written {
  replacement: Replacement;
  text: string;
  assertion: string | undefined;
  comments: string;
}

export function place(cuts: Cuts, call: TS.Expression, written: Written): TextEdit {
  const { source } = cuts;
  const { ts } = source;
  const { replacement, assertion, comments } = written;
  const merged = assertion || comments ? undefined : mergeIntoParent(source, call, written);
  if (merged) return merged;

  const start = call.getStart();
  const leads = ts.findAncestor(call, node => {
    if (node.getStart() !== start) return "quit";
    return ts.isExpressionStatement(node) || (ts.isArrowFunction(node.parent) && node.parent.body === node);
  });
  const needsParentheses =
    ((assertion !== undefined || replacement.shape === Shape.Void) && !standsAlone(source, call)) ||
    (replacement.shape === Shape.Object && leads !== undefined) ||
    // A string alone could be a directive, and no line may end before an `as` or a `!`.
    (replacement.shape === Shape.String && ts.isExpressionStatement(call.parent)) ||
    /[\r\n\u2028\u2029]/.test(comments);
  const bare = [written.text, assertion && `as ${assertion}`, comments].filter(Boolean).join(" ");
  const text = needsParentheses ? `(${bare})` : bare;
  const joins = leads && JOINS_LINES.test(text) && isOpen(cuts, neighbour(cuts, leads, -1));
  return { start, end: call.end, text: (joins ? ";" : "") + text };
}

/** `name={"a"}`, `{ ["a"]: 1 }` and `${"a"}` all have a plainer spelling. */
function mergeIntoParent(source: Source, call: TS.Node, written: Written): TextEdit | undefined {
  const { ts } = source;
  const { parent } = call;
  const { shape, text: path } = written.replacement;
  const over = (start: number, end: number, text: string | undefined): TextEdit | undefined => {
    const around = source.text.slice(start, call.getStart()) + source.text.slice(call.end, end);
    return text === undefined || around.includes("/") ? undefined : { start, end, text };
  };

  if (ts.isTemplateSpan(parent) && !ts.isTaggedTemplateExpression(parent.parent.parent)) {
    const inner =
      shape === Shape.String ? spellTemplateText(path) : shape === Shape.Template && written.text.slice(1, -1);
    // These could join what is beside them into `${` or an escape.
    if (!inner || /^[{\d]|\$$/.test(inner)) return undefined;
    return over(call.pos - "${".length, parent.literal.getStart() + "}".length, inner);
  }
  if (shape !== Shape.String) return undefined;
  if (ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent)) {
    return over(parent.getStart(), parent.end, source.attribute(path));
  }
  const isKey = ts.isComputedPropertyName(parent) && ts.isPropertyAssignment(parent.parent) && path !== "__proto__";
  return isKey ? over(parent.getStart(), parent.end, source.propertyName(path)) : undefined;
}

/** Whether any expression could stand where this one does. */
function standsAlone({ ts }: Source, node: TS.Node): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent) || ts.isElementAccessExpression(parent)) {
    return parent.expression !== node;
  }
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return [
    ts.isVariableDeclaration,
    ts.isPropertyAssignment,
    ts.isPropertyDeclaration,
    ts.isArrayLiteralExpression,
    ts.isReturnStatement,
    ts.isArrowFunction,
    ts.isConditionalExpression,
    ts.isParenthesizedExpression,
    ts.isJsxExpression,
    ts.isExportAssignment,
    ts.isExpressionStatement,
  ].some(is => is(parent));
}
