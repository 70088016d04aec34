// Writes each call's replacement as a person would have.
import { type Replacement, Shape, spellTemplateText } from "@pathof/core";
import type TS from "typescript";
import { unwrap } from "../../compiler";
import { outermost, type Range, type TextEdit } from "../../text/edits";
import { isPlainName } from "../../text/layout";
import { isAccessor, keysOf, UNTYPED } from "../plan/accessor";
import { TypingLevel } from "../plan/assertions";
import type { PlannedCall } from "../plan/calls";
import type { MacroSource } from "../read/macro-source";
import type { Cuts } from "./cuts";
import { fitIntoPlace } from "./place";

export class CallWriter {
  private readonly source: MacroSource;
  private readonly calls: Map<TS.Node, PlannedCall>;
  /** The user's own text that a replacement repeats. Its comments need no rescue. */
  private readonly copied: Range[] = [];

  constructor(
    private readonly cuts: Cuts,
    calls: PlannedCall[],
    /** The edits of bindings and types, since one may be inside a dynamic key. */
    private readonly otherEdits: TextEdit[],
  ) {
    this.source = cuts.source;
    this.calls = new Map(calls.map(call => [call.node, call]));
  }

  /** Also writes the calls that are inside this one. */
  editFor(call: PlannedCall): TextEdit {
    const { cuts } = this;
    const { node, replacement, typing, assertions } = call;
    cuts.drop(node);
    const text = this.selection(call, replacement, this.returnedBy(node));
    const assertion = assertions[typing];
    cuts.useNamesIn(assertion ?? "");
    const range = { start: node.getStart(), end: node.end };
    const comments = cuts.commentsIn(range, at => this.copied.some(({ start, end }) => start <= at && at < end));
    this.copied.push(range);
    const isInCall =
      this.source.ts.findAncestor(node.parent, outer => this.calls.has(outer as TS.Expression)) !== undefined;
    return fitIntoPlace(cuts, node, { replacement, text, assertion, comments, isInCall });
  }

  private returnedBy(node: TS.Expression): TS.Expression | undefined {
    const { ts } = this.source;
    const selector = (ts.isCallExpression(node) ? node.arguments : [])
      .map(argument => unwrap(ts, argument))
      .find(argument => ts.isArrowFunction(argument) || ts.isFunctionExpression(argument));
    if (!selector) return undefined;
    return ts.isBlock(selector.body) ? selector.body.statements.find(ts.isReturnStatement)?.expression : selector.body;
  }

  /** An array or object of members keeps its layout and its comments: only the members are replaced. */
  private selection(call: PlannedCall, replacement: Replacement, selected: TS.Expression | undefined): string {
    const { source } = this;
    const { ts } = source;
    const literal = selected && unwrap(ts, selected);
    if (!literal || !(ts.isArrayLiteralExpression(literal) || ts.isObjectLiteralExpression(literal))) {
      return this.print(call, replacement);
    }
    const members = ts.isArrayLiteralExpression(literal)
      ? literal.elements
      : literal.properties.filter(ts.isPropertyAssignment).map(({ initializer }) => initializer);
    if (members.length !== replacement.children.length) return this.print(call, replacement);
    const edits = members.map((member, i) => ({
      start: member.getStart(),
      end: member.end,
      text: this.selection(call, replacement.children[i], member),
    }));
    return this.splice(literal, edits);
  }

  private print(call: PlannedCall, replacement: Replacement): string {
    const { shape, text, texts, children, node } = replacement;
    const { source } = this;
    const print = (part: Replacement): string => this.print(call, part);
    const list = (parts: Replacement[]): string => parts.map(print).join(", ");
    const operand = (part: Replacement): string => (this.isOperand(part) ? print(part) : `(${print(part)})`);
    const [first, second, third] = children;
    switch (shape) {
      case Shape.String:
        return source.string(text);
      case Shape.Number:
      case Shape.Local:
        return text;
      case Shape.Template:
        return `\`${texts.map((each, i) => spellTemplateText(each) + (children[i] ? `\${${print(children[i])}}` : "")).join("")}\``;
      case Shape.Array:
        return `[${list(children)}]`;
      case Shape.Object:
        if (isAccessor(replacement)) return this.accessor(call, replacement);
        return `{ ${texts.map((name, i) => `${source.propertyName(name)}: ${print(children[i])}`).join(", ")} }`;
      case Shape.Kept:
      case Shape.Copied:
        return this.copy(source.nodeFor(node));
      case Shape.Arrow:
        return `(${texts.join(", ")}) => ${first.shape === Shape.Object ? `(${print(first)})` : print(first)}`;
      case Shape.Call:
        return `${operand(first)}(${list(children.slice(1))})`;
      case Shape.MethodCall:
        return `${operand(first)}.${text}(${list(children.slice(1))})`;
      case Shape.Void:
        return `void ${operand(first)}`;
      case Shape.IsNumber:
        return `typeof ${operand(first)} === ${source.string("number")}`;
      case Shape.Conditional:
        return `${print(first)} ? ${print(second)} : ${print(third)}`;
      case Shape.Member:
      case Shape.OptionalMember:
      case Shape.Assign:
      case Shape.Plus:
        throw new Error("only an accessor, or what only the build writes, has this shape");
    }
  }

  private isOperand({ shape, node }: Replacement): boolean {
    const { ts } = this.source;
    if (node === null) return shape !== Shape.Arrow && shape !== Shape.Conditional;
    const expression = this.source.nodeFor(node);
    return ts.isLeftHandSideExpression(expression) && !ts.isOptionalChain(expression);
  }

  private accessor(call: PlannedCall, accessor: Replacement): string {
    const { source } = this;
    const { getHead, getTail, setHead, root, optional } = call.annotations[call.typing] ?? UNTYPED;
    this.cuts.useNamesIn((getHead + getTail + setHead).replaceAll(/[(,] ?(?:model|value):/g, " "));
    const steps = keysOf(accessor).map(key =>
      key.shape === Shape.String && isPlainName(key.text) ? key.text : `[${this.print(call, key)}]`,
    );
    const target = steps.map((step, i) => (optional[i] ? "!" : "") + (step.startsWith("[") ? step : `.${step}`));
    const properties = [
      `path: ${this.print(call, accessor.children[0])}${source.hasTypes && call.typing !== TypingLevel.Natural ? " as const" : ""}`,
      `get: ${getHead} => ${[root, ...steps].join("?.")}${getTail}`,
      `set: ${setHead} => void (${root}${target.join("")} = value)`,
    ];
    const newLine = source.lineEnd + source.indentAt(call.node.getStart());
    return `{${properties.map(property => `${newLine}${source.indent}${property},`).join("")}${newLine}}`;
  }

  /** One of the user's own expressions, with the calls in it replaced. */
  private copy(expression: TS.Expression): string {
    const { ts } = this.source;
    const edits: TextEdit[] = [];
    const visit = (node: TS.Node): void => {
      const call = this.calls.get(node);
      if (call) edits.push(this.editFor(call));
      else ts.forEachChild(node, visit);
    };
    visit(expression);
    const inner = this.otherEdits.filter(({ start, end }) => start > expression.pos && end <= expression.end);
    const text = this.splice(expression, outermost([...edits, ...inner]));
    this.copied.push(...inner);
    const hasComma = ts.isBinaryExpression(expression) && expression.operatorToken.kind === ts.SyntaxKind.CommaToken;
    return hasComma ? `(${text})` : text;
  }

  private splice(node: TS.Node, edits: TextEdit[]): string {
    let from = node.getStart();
    let result = "";
    for (const { start, end, text } of edits) {
      result += this.keep(from, start) + text;
      from = end;
    }
    return result + this.keep(from, node.end);
  }

  private keep(start: number, end: number): string {
    this.copied.push({ start, end });
    return this.cuts.keep(start, end);
  }
}
