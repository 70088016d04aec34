// Writes each call's replacement as a person would have.
import type { TextEdit } from "@pathof/converter";
import { type Edit, type Replacement, Shape, spellTemplateText } from "@pathof/core";
import type TS from "typescript";
import { accessorProperties, isAccessor } from "./accessor";
import { assertionFor, Typing } from "./assertions";
import { commentsDroppedFrom } from "./comments";
import { outermost } from "./edits";
import type { Habits } from "./habits";
import { place } from "./place";
import { simplify } from "./simplify";
import type { Source } from "./source";

export interface Site {
  call: TS.CallExpression;
  replacement: Replacement;
  typing: Typing;
}

export function sitesOf(source: Source, edits: Edit[]): Site[] {
  return edits.map(({ call, replacement }) => ({
    call: source.nodeFor<TS.CallExpression>(call),
    replacement: simplify(source, replacement),
    typing: Typing.Natural,
  }));
}

export class Writer {
  private readonly sites: Map<TS.Node, Site>;

  constructor(
    private readonly source: Source,
    private readonly habits: Habits,
    sites: Site[],
    /** The removals of the bindings, since one may be inside a dynamic key. */
    private readonly removals: TextEdit[],
  ) {
    this.sites = new Map(sites.map(site => [site.call, site]));
  }

  /** Also writes the calls that are inside this one. */
  editFor(site: Site): TextEdit {
    const { source, habits } = this;
    const { call, replacement, typing } = site;
    source.drop(call);
    const text = this.selection(site, replacement, this.returnedBy(call));
    const assertion = isAccessor(replacement) ? undefined : assertionFor(source, call, replacement, typing);
    return place(source, habits, call, { replacement, text, assertion, comments: commentsDroppedFrom(source, call) });
  }

  private returnedBy(call: TS.CallExpression): TS.Expression | undefined {
    const { ts } = this.source;
    const selector = call.arguments
      .map(argument => this.source.unwrap(argument))
      .find(argument => ts.isArrowFunction(argument) || ts.isFunctionExpression(argument));
    if (!selector) return undefined;
    return ts.isBlock(selector.body) ? selector.body.statements.find(ts.isReturnStatement)?.expression : selector.body;
  }

  /** An array or object of members keeps its layout and its comments: only the members are replaced. */
  private selection(site: Site, replacement: Replacement, written: TS.Expression | undefined): string {
    const { source } = this;
    const { ts } = source;
    const literal = written && source.unwrap(written);
    if (!literal || !(ts.isArrayLiteralExpression(literal) || ts.isObjectLiteralExpression(literal))) {
      return this.print(site, replacement);
    }
    const members = ts.isArrayLiteralExpression(literal)
      ? literal.elements
      : literal.properties.filter(ts.isPropertyAssignment).map(({ initializer }) => initializer);
    if (members.length !== replacement.children.length) return this.print(site, replacement);
    const edits = members.map((member, i) => ({
      start: member.getStart(),
      end: member.end,
      text: this.selection(site, replacement.children[i], member),
    }));
    return this.splice(literal, edits);
  }

  private print(site: Site, replacement: Replacement): string {
    const { shape, text, texts, children, node } = replacement;
    const { source, habits } = this;
    const print = (part: Replacement): string => this.print(site, part);
    const list = (parts: Replacement[]): string => parts.map(print).join(", ");
    const operand = (part: Replacement): string => (this.isOperand(part) ? print(part) : `(${print(part)})`);
    const [first, second, third] = children;
    switch (shape) {
      case Shape.String:
        return habits.string(text);
      case Shape.Number:
      case Shape.Local:
        return text;
      case Shape.Template:
        return `\`${texts.map((each, i) => spellTemplateText(each) + (children[i] ? `\${${print(children[i])}}` : "")).join("")}\``;
      case Shape.Array:
        return `[${list(children)}]`;
      case Shape.Object:
        if (isAccessor(replacement))
          return this.block(site, accessorProperties(source, habits, site, replacement, print));
        return `{ ${texts.map((name, i) => `${habits.propertyName(name)}: ${print(children[i])}`).join(", ")} }`;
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
        return `typeof ${operand(first)} === ${habits.string("number")}`;
      case Shape.Conditional:
        return `${print(first)} ? ${print(second)} : ${print(third)}`;
      case Shape.Member:
      case Shape.OptionalMember:
      case Shape.Assign:
        throw new Error("only an accessor has members and assignments");
    }
  }

  private isOperand({ shape, node }: Replacement): boolean {
    const { ts } = this.source;
    if (node === null) return shape !== Shape.Arrow && shape !== Shape.Conditional;
    const expression = this.source.nodeFor(node);
    return ts.isLeftHandSideExpression(expression) && !ts.isOptionalChain(expression);
  }

  private block({ call }: Site, properties: string[]): string {
    const { lineEnd, indent } = this.habits;
    const newLine = lineEnd + this.habits.indentAt(call.getStart());
    return `{${properties.map(property => `${newLine}${indent}${property},`).join("")}${newLine}}`;
  }

  /** One of the user's own expressions, with the calls in it replaced. */
  private copy(expression: TS.Expression): string {
    const { ts } = this.source;
    const edits: TextEdit[] = [];
    const visit = (node: TS.Node): void => {
      const site = this.sites.get(node);
      if (site) edits.push(this.editFor(site));
      else ts.forEachChild(node, visit);
    };
    visit(expression);
    const isPlain = ts.isIdentifier(expression);
    const inner = isPlain
      ? []
      : this.removals.filter(({ start, end }) => start > expression.pos && end < expression.end);
    const text = this.splice(expression, outermost([...edits, ...inner]));
    const hasComma = ts.isBinaryExpression(expression) && expression.operatorToken.kind === ts.SyntaxKind.CommaToken;
    return hasComma ? `(${text})` : text;
  }

  private splice(node: TS.Node, edits: TextEdit[]): string {
    let from = node.getStart();
    let result = "";
    for (const { start, end, text } of edits) {
      result += this.source.keep(from, start) + text;
      from = end;
    }
    return result + this.source.keep(from, node.end);
  }
}
