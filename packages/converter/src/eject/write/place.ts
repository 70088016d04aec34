// Fits a replacement into the code around its call.
import { type Replacement, Shape, spellTemplateText } from "@pathof/core";
import type TS from "typescript";
import type { TextEdit } from "../../text/edits";
import { isPlainName } from "../../text/layout";
import type { MacroSource } from "../read/macro-source";
import type { Cuts } from "./cuts";
import { lacksSemicolon, CONTINUES_STATEMENT, keptNeighbour } from "./semicolons";

interface PrintedReplacement {
  replacement: Replacement;
  text: string;
  assertion: string | undefined;
  comments: string;
  /** Whether it is inside another call of the macro, whose own replacement takes the brackets around it. */
  isInCall: boolean;
}

export function fitIntoPlace(cuts: Cuts, call: TS.Expression, printed: PrintedReplacement): TextEdit {
  const { source } = cuts;
  const { ts } = source;
  const { replacement, assertion, comments } = printed;
  const merged = assertion || comments ? undefined : mergeIntoParent(source, call, printed);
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
  const bare = [printed.text, assertion && `as ${assertion}`, comments].filter(Boolean).join(" ");
  const text = needsParentheses ? `(${bare})` : bare;
  const joins = leads && CONTINUES_STATEMENT.test(text) && lacksSemicolon(cuts, keptNeighbour(cuts, leads, -1));
  return { start, end: call.end, text: (joins ? ";" : "") + text };
}

/** `name={"a"}`, `{ ["a"]: 1 }`, `errors["a"]` and `${"a"}` all have a plainer spelling. */
function mergeIntoParent(source: MacroSource, call: TS.Node, printed: PrintedReplacement): TextEdit | undefined {
  const { ts } = source;
  const { parent } = call;
  const { shape, text: path } = printed.replacement;
  const replaceRange = (start: number, end: number, text: string | undefined): TextEdit | undefined => {
    const delimiters = source.text.slice(start, call.getStart()) + source.text.slice(call.end, end);
    return text === undefined || delimiters.includes("/") ? undefined : { start, end, text };
  };

  if (ts.isTemplateSpan(parent) && !ts.isTaggedTemplateExpression(parent.parent.parent)) {
    const inner =
      shape === Shape.String ? spellTemplateText(path) : shape === Shape.Template && printed.text.slice(1, -1);
    // These could join what is beside them into `${` or an escape.
    if (!inner || /^[{\d]|\$$/.test(inner)) return undefined;
    return replaceRange(call.pos - "${".length, parent.literal.getStart() + "}".length, inner);
  }
  if (shape !== Shape.String) return undefined;
  if (ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent)) {
    return replaceRange(parent.getStart(), parent.end, source.attribute(path));
  }
  if (ts.isElementAccessExpression(parent) && parent.argumentExpression === call && !printed.isInCall) {
    const takesDot =
      isPlainName(path) &&
      !source.options.noPropertyAccessFromIndexSignature &&
      !ts.isNumericLiteral(parent.expression);
    return takesDot
      ? replaceRange(parent.expression.end, parent.end, `${parent.questionDotToken ? "?" : ""}.${path}`)
      : undefined;
  }
  const isKey = ts.isComputedPropertyName(parent) && ts.isPropertyAssignment(parent.parent) && path !== "__proto__";
  return isKey ? replaceRange(parent.getStart(), parent.end, source.propertyName(path)) : undefined;
}

/** Whether any expression could stand where this one does. */
function standsAlone({ ts }: MacroSource, node: TS.Node): boolean {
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
