import { type Edit, Kind, type Replacement, Shape, spellString, spellTemplateText } from "@pathof/core";
import type { TreeNode } from "@pathof/estree";
import type { MagicString } from "magic-string";
import { endOf, startOf } from "./range";
import { followsOpenStatement } from "./semicolons";
import { assertionFor } from "./typed";

/** Overwrites only what lies between the user's own expressions, so that those keep their place in the source map. */
export class Writer {
  /** What will stand from `from` to the next kept expression. */
  private pending = "";
  private from = 0;

  /** `typed` asks for TypeScript that passes a strict check. */
  constructor(
    private readonly text: MagicString,
    private readonly typed: boolean,
  ) {}

  /** From the last to the first, so that a call in a part that is dropped goes with that part. */
  apply(edits: Edit[]): void {
    for (let i = edits.length - 1; i >= 0; i--) {
      const call = edits[i].call as TreeNode;
      this.from = startOf(call);
      const statement = statementStartedBy(call);
      this.pending = statement && followsOpenStatement(statement, this.text.original) ? ";" : "";
      this.write(edits[i].replacement);
      this.flush(endOf(call));
    }
  }

  private write(replacement: Replacement, isElement = false): void {
    const assertion = this.typed ? assertionFor(replacement, isElement) : "";
    const needsParentheses = assertion !== "" && !isElement;
    this.emit(needsParentheses ? "(" : "");
    this.writeBare(replacement);
    this.emit(assertion, needsParentheses ? ")" : "");
  }

  private writeBare({ shape, text, texts, children, node, unbranched }: Replacement): void {
    const [first, second] = children;
    switch (shape) {
      case Shape.String:
        return this.emit(spellString(text));
      case Shape.Number:
      case Shape.Local:
        return this.emit(text);
      case Shape.Template:
        this.emit("`");
        children.forEach((hole, i) => this.emit(spellTemplateText(texts[i]), "${", hole, "}"));
        return this.emit(spellTemplateText(texts[children.length]), "`");
      case Shape.Array:
        return this.list("[", children, "]", true);
      case Shape.Object:
        // Without parentheses it would be a block at the start of a statement or of an arrow's body.
        this.emit("({");
        children.forEach((value, i) => {
          this.emit(i === 0 ? " " : ", ", spellString(texts[i]), ": ");
          this.write(value, true);
        });
        return this.emit(" })");
      case Shape.Kept:
        return this.keep(node as TreeNode);
      case Shape.Copied:
        return this.emit(this.text.original.slice(startOf(node as TreeNode), endOf(node as TreeNode)));
      case Shape.Arrow:
        return this.emit(`((${texts.map(name => (this.typed ? `${name}: any` : name)).join(", ")}) => `, first, ")");
      case Shape.Call:
        this.write(first);
        return this.list("(", children.slice(1), ")");
      case Shape.MethodCall:
        // As a constant, a template would be `never` in the branch that its key's type rules out.
        this.writeBare(first);
        return this.list(`.${text}(`, children.slice(1), ")");
      case Shape.Member:
        return this.emit(first, "[", second, this.typed && second.shape === Shape.Plus ? "]!" : "]");
      case Shape.OptionalMember:
        return this.emit(first, "?.[", second, "]");
      case Shape.Assign:
        return this.emit("(", first, " = ", second, ")");
      case Shape.Void:
        return this.emit("void ", first);
      case Shape.IsNumber:
        return this.emit("typeof ", first, ' === "number"');
      case Shape.Conditional:
        return this.write(unbranched as Replacement);
      case Shape.Plus:
        return this.emit("+(", first, ")");
    }
  }

  private emit(...pieces: (string | Replacement)[]): void {
    for (const piece of pieces) {
      if (typeof piece === "string") this.pending += piece;
      else this.write(piece);
    }
  }

  private list(open: string, items: Replacement[], close: string, areElements = false): void {
    this.emit(open);
    items.forEach((item, i) => {
      this.emit(i === 0 ? "" : ", ");
      this.write(item, areElements);
    });
    this.emit(close);
  }

  private keep(expression: TreeNode): void {
    // Only a comma binds more loosely than the places that an expression is moved to.
    const hasComma = expression.host.type === "SequenceExpression";
    if (hasComma) this.emit("(");
    this.flush(startOf(expression));
    this.from = endOf(expression);
    if (hasComma) this.emit(")");
  }

  private flush(to: number): void {
    this.text.update(this.from, to, this.pending);
    this.pending = "";
  }
}

function statementStartedBy(call: TreeNode): TreeNode | undefined {
  for (let node = call.up; node && startOf(node) === startOf(call); node = node.up) {
    if (node.kind === Kind.ExpressionStatement) return node;
  }
  return undefined;
}
