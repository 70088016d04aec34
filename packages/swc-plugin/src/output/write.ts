import { Edit, Node, Replacement, Shape, spellString, spellTemplateText } from "@pathof/core";
import { field, firstOfPair, secondOfPair } from "../cbor/reader";
import { CborWriter } from "../cbor/writer";
import { freshContext } from "../host/calls";
import {
  Argument,
  Arrow,
  AssignOperator,
  AssignTargetTag,
  Binary,
  BINARY_OPERATORS,
  Binding,
  BodyTag,
  Call,
  CalleeTag,
  Chain,
  ChainTag,
  Collection,
  EntryTag,
  ExpressionTag,
  Identifier,
  KeyValue,
  Literal,
  LiteralTag,
  Member,
  MemberKeyTag,
  Name,
  PatternTag,
  PropertyKeyTag,
  PropertyTag,
  SimpleTargetTag,
  SPAN,
  Template,
  TemplateText,
  Unary,
  UnaryOperator,
  Wrapper,
} from "../tree/layout";

const ZERO: i32 = 0x30;

/** Where the user's own expressions come from. */
export abstract class Original {
  abstract copyItem(out: CborWriter, item: i32): void;
}

/** An arrow that is being written, and so the variables that its body can name. */
class OpenArrow {
  constructor(
    public parameters: string[],
    public context: u32,
    public outer: OpenArrow | null,
  ) {}
}

/** Writes only structs that every supported SWC lays out alike. SWC adds the parentheses that they need. */
export class Writer {
  /** The call's span, until the first struct has taken it. */
  private low: u32 = 0;
  private high: u32 = 0;
  private arrows: OpenArrow | null = null;

  constructor(
    private out: CborWriter,
    private original: Original,
  ) {}

  writeEdit(edit: Edit): void {
    const span = field(edit.call.order, SPAN);
    this.low = firstOfPair(span);
    this.high = secondOfPair(span);
    this.write(edit.replacement);
  }

  private write(replacement: Replacement): void {
    const children = replacement.children;
    switch (replacement.shape) {
      case Shape.String:
        this.out.tag(ExpressionTag.Literal);
        return this.string(LiteralTag.String, replacement.text);
      case Shape.Number:
        return this.number(replacement.text);
      case Shape.Template:
        return this.template(replacement.texts, children);
      case Shape.Array:
        this.struct(ExpressionTag.Array, Collection.Size).array(children.length);
        for (let i = 0; i < children.length; i++) {
          this.out.some();
          this.argument(children[i]);
        }
        return;
      case Shape.Object:
        return this.object(replacement.texts, children);
      case Shape.Kept:
      case Shape.Copied:
        return this.original.copyItem(this.out, (replacement.node as Node).order);
      case Shape.Arrow:
        return this.arrow(replacement.texts, children[0]);
      case Shape.Local:
        this.out.tag(ExpressionTag.Identifier);
        return this.local(replacement.text);
      case Shape.Call:
      case Shape.MethodCall:
        return this.call(replacement);
      case Shape.Member:
        return this.member(ExpressionTag.Member, children);
      case Shape.OptionalMember:
        this.struct(ExpressionTag.OptionalChain, Chain.Size).boolean(true);
        return this.member(ChainTag.Member, children);
      case Shape.Assign:
        this.struct(ExpressionTag.Assign, Binary.Size).unsigned(AssignOperator.Plain).tag(AssignTargetTag.Simple);
        this.member(SimpleTargetTag.Member, children[0].children);
        return this.write(children[1]);
      case Shape.Void:
        return this.unary(UnaryOperator.Void, children[0]);
      case Shape.IsNumber:
        return this.isNumber(children[0]);
      case Shape.Conditional:
        return this.write(replacement.unbranched as Replacement);
      case Shape.Plus:
        return this.unary(UnaryOperator.Plus, children[0]);
    }
  }

  /** Opens a struct and writes its span. */
  private struct(tag: i32, size: i32): CborWriter {
    this.out.tag(tag).array(size).pair(this.low, this.high);
    this.low = this.high = 0;
    return this.out;
  }

  private string(tag: i32, text: string): void {
    this.struct(tag, Literal.Size).bytes(text).some().text(spellString(text));
  }

  private number(digits: string): void {
    let value: f64 = 0;
    for (let i = 0; i < digits.length; i++) value = value * 10 + (digits.charCodeAt(i) - ZERO);
    this.out.tag(ExpressionTag.Literal);
    this.struct(LiteralTag.Number, Literal.Size).float(value).some().text(digits);
  }

  private template(texts: string[], holes: Replacement[]): void {
    this.struct(ExpressionTag.Template, Template.Size).array(holes.length);
    for (let i = 0; i < holes.length; i++) this.write(holes[i]);
    this.out.array(texts.length);
    for (let i = 0; i < texts.length; i++) {
      this.out
        .array(TemplateText.Size)
        .pair(0, 0)
        .boolean(i === holes.length);
      this.out.some().bytes(texts[i]).text(spellTemplateText(texts[i]));
    }
  }

  private object(names: string[], values: Replacement[]): void {
    this.struct(ExpressionTag.Object, Collection.Size).array(values.length);
    for (let i = 0; i < values.length; i++) {
      this.out.tag(EntryTag.Property).tag(PropertyTag.KeyValue).array(KeyValue.Size);
      this.string(PropertyKeyTag.String, names[i]);
      this.write(values[i]);
    }
  }

  private argument(value: Replacement): void {
    this.out.array(Argument.Size).none();
    this.write(value);
  }

  private arrow(parameters: string[], body: Replacement): void {
    const context = freshContext();
    const outer = this.arrows;
    this.arrows = new OpenArrow(parameters, context, outer);
    this.struct(ExpressionTag.Arrow, Arrow.Size).unsigned(context).array(parameters.length);
    for (let i = 0; i < parameters.length; i++) {
      this.out.tag(PatternTag.Identifier).array(Binding.Size);
      this.local(parameters[i]);
      this.out.none();
    }
    this.out.tag(BodyTag.Expression);
    this.write(body);
    // Neither async nor a generator, and no types.
    this.out.boolean(false).boolean(false).none().none();
    this.arrows = outer;
  }

  private local(name: string): void {
    let owner = this.arrows as OpenArrow;
    while (!owner.parameters.includes(name)) owner = owner.outer as OpenArrow;
    this.out.array(Identifier.Size).pair(0, 0).unsigned(owner.context).text(name).boolean(false);
  }

  private call(call: Replacement): void {
    const children = call.children;
    this.struct(ExpressionTag.Call, Call.Size).unsigned(0).tag(CalleeTag.Expression);
    if (call.shape === Shape.MethodCall) this.struct(ExpressionTag.Member, Member.Size);
    this.write(children[0]);
    if (call.shape === Shape.MethodCall) this.struct(MemberKeyTag.Name, Name.Size).text(call.text);
    this.out.array(children.length - 1);
    for (let i = 1; i < children.length; i++) this.argument(children[i]);
    this.out.none();
  }

  private member(tag: i32, objectAndKey: Replacement[]): void {
    this.struct(tag, Member.Size);
    this.write(objectAndKey[0]);
    this.struct(MemberKeyTag.Computed, Wrapper.Size);
    this.write(objectAndKey[1]);
  }

  private unary(operator: UnaryOperator, operand: Replacement): void {
    this.struct(ExpressionTag.Unary, Unary.Size).unsigned(operator);
    this.write(operand);
  }

  private isNumber(value: Replacement): void {
    this.struct(ExpressionTag.Binary, Binary.Size).unsigned(BINARY_OPERATORS.indexOf("===") + 1);
    this.unary(UnaryOperator.TypeOf, value);
    this.out.tag(ExpressionTag.Literal);
    this.string(LiteralTag.String, "number");
  }
}
