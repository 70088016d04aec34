import type * as Types from "@babel/types";
import { type Edit, type Replacement, Shape, spellString, spellTemplateText } from "@pathof/core";
import type { TreeNode } from "@pathof/estree";
import { occupant, put } from "./slot";

export class Writer {
  movedUserCode = false;

  constructor(private readonly t: typeof Types) {}

  /** From the last to the first, so that a call inside a dynamic key is replaced before the key is moved. */
  apply(edits: Edit[]): void {
    for (let i = edits.length - 1; i >= 0; i--) {
      const call = edits[i].call as TreeNode;
      const { start, end, loc, leadingComments, trailingComments } = call.host as Types.Node;
      const written = this.write(edits[i].replacement);
      put(call, Object.assign(written, { start, end, loc, leadingComments, trailingComments }));
    }
  }

  private write({ shape, text, texts, children, node, unbranched }: Replacement): Types.Expression {
    if (shape === Shape.Conditional) return this.write(unbranched as Replacement);
    const { t } = this;
    const parts = children.map(child => this.write(child));
    const [first, second] = parts;
    switch (shape) {
      case Shape.String:
        return this.string(text);
      case Shape.Number:
        return t.numericLiteral(Number(text));
      case Shape.Template: {
        const quasis = texts.map((cooked, i) =>
          t.templateElement({ raw: spellTemplateText(cooked), cooked }, i === parts.length),
        );
        return t.templateLiteral(quasis, parts);
      }
      case Shape.Array:
        return t.arrayExpression(parts);
      case Shape.Object:
        return t.objectExpression(parts.map((value, i) => t.objectProperty(this.string(texts[i]), value)));
      case Shape.Kept:
        this.movedUserCode = true;
        return occupant(node as TreeNode) as Types.Expression;
      case Shape.Copied:
        return t.cloneNode((node as TreeNode).host as Types.Expression, true, true);
      case Shape.Arrow:
        return t.arrowFunctionExpression(
          texts.map(name => t.identifier(name)),
          first,
        );
      case Shape.Local:
        return t.identifier(text);
      case Shape.Call:
        return t.callExpression(first, parts.slice(1));
      case Shape.MethodCall:
        return t.callExpression(t.memberExpression(first, t.identifier(text)), parts.slice(1));
      case Shape.Member:
        return t.memberExpression(first, second, true);
      case Shape.OptionalMember:
        return t.optionalMemberExpression(first, second, true, true);
      case Shape.Assign:
        return t.assignmentExpression("=", first as Types.MemberExpression, second);
      case Shape.Void:
        return t.unaryExpression("void", first);
      case Shape.IsNumber:
        return t.binaryExpression("===", t.unaryExpression("typeof", first), this.string("number"));
      case Shape.Plus:
        return t.unaryExpression("+", first);
    }
  }

  private string(value: string): Types.StringLiteral {
    return { type: "StringLiteral", value, extra: { raw: spellString(value), rawValue: value } };
  }
}
