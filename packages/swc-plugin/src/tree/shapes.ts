// Whether an item is one of SWC's structs, told from its fields. view/kinds.ts says what each means to the core.
import {
  field,
  isBoolean,
  isBytes,
  isFloat,
  isPair,
  isText,
  isUnsigned,
  lastTag,
  lengthOf,
  NONE,
  parentOf,
  ROOT,
  tagAt,
  tagCount,
} from "../cbor/reader";
import {
  Accessor,
  Arrow,
  Binary,
  Binding,
  BodySize,
  Call,
  Class,
  ClassMethod,
  Collection,
  Declarator,
  DefaultPattern,
  ExpressionTag,
  FunctionDeclaration,
  FunctionExpression,
  FunctionFromEnd,
  FunctionSize,
  Identifier,
  ItemTag,
  KeyValue,
  Literal,
  Member,
  Name,
  ProgramTag,
  SPAN,
  Variable,
  Wrapper,
} from "./layout";

/** A struct of this size that starts with its span. */
export function isStruct(item: i32, size: i32): boolean {
  return lengthOf(item) === size && isPair(field(item, SPAN));
}

export function isTagged(item: i32, tag: i32, size: i32): boolean {
  return lastTag(item) === tag && isStruct(item, size);
}

/** A list or an option. */
export function isList(item: i32): boolean {
  return lengthOf(item) >= 0 && tagCount(item) === 0 && !isPair(item);
}

export function isIdentifier(item: i32): boolean {
  return (
    isStruct(item, Identifier.Size) &&
    isUnsigned(field(item, Identifier.Context)) &&
    isText(field(item, Identifier.Name)) &&
    isBoolean(field(item, Identifier.Optional))
  );
}

export function isBinding(item: i32): boolean {
  return (
    lengthOf(item) === Binding.Size &&
    isIdentifier(field(item, Binding.Identifier)) &&
    isList(field(item, Binding.Type))
  );
}

export function isName(item: i32): boolean {
  return isStruct(item, Name.Size) && isText(field(item, Name.Text));
}

export function isString(item: i32): boolean {
  return isStruct(item, Literal.Size) && isBytes(field(item, Literal.Value));
}

export function isNumber(item: i32): boolean {
  return isStruct(item, Literal.Size) && isFloat(field(item, Literal.Value));
}

export function isCollection(item: i32): boolean {
  return isStruct(item, Collection.Size) && isList(field(item, Collection.Items));
}

export function isMember(item: i32): boolean {
  return isStruct(item, Member.Size) && tagCount(field(item, Member.Key)) === 1;
}

export function isCall(item: i32): boolean {
  return isStruct(item, Call.Size) && tagCount(field(item, Call.Callee)) > 0 && isList(field(item, Call.Arguments));
}

export function isWrapperTag(tag: i32): boolean {
  return tag === ExpressionTag.Parentheses || (tag >= ExpressionTag.TypeAssertion && tag <= ExpressionTag.Satisfies);
}

export function isWrapper(item: i32): boolean {
  return (isStruct(item, Wrapper.Size) || isStruct(item, Wrapper.Typed)) && tagCount(field(item, Wrapper.Inner)) > 0;
}

/** Enough for an item that is known to be a function. */
export function hasArrowTag(item: i32): boolean {
  return lastTag(item) === ExpressionTag.Arrow;
}

export function isArrow(item: i32): boolean {
  return (
    isTagged(item, ExpressionTag.Arrow, Arrow.Size) &&
    isList(field(item, Arrow.Parameters)) &&
    isBoolean(field(item, Arrow.IsAsync)) &&
    isBoolean(field(item, Arrow.IsGenerator))
  );
}

export function fromEnd(item: i32, distance: i32): i32 {
  return field(item, lengthOf(item) - distance);
}

/** What a function expression, a function declaration and a method have in common. */
export function isFunction(item: i32): boolean {
  const size = lengthOf(item);
  return (
    (size === FunctionSize.Before116 || size === FunctionSize.Since116) &&
    isPair(fromEnd(item, FunctionFromEnd.Span)) &&
    isList(fromEnd(item, FunctionFromEnd.Parameters)) &&
    isList(fromEnd(item, FunctionFromEnd.Body)) &&
    isBoolean(fromEnd(item, FunctionFromEnd.IsAsync)) &&
    isBoolean(fromEnd(item, FunctionFromEnd.IsGenerator))
  );
}

/** The function in a function expression or declaration, else NONE. */
export function functionIn(item: i32): i32 {
  const size = lengthOf(item);
  const isExpression = size === FunctionExpression.Size && isList(field(item, FunctionExpression.Name));
  const isDeclaration = size === FunctionDeclaration.Size && isIdentifier(field(item, FunctionDeclaration.Name));
  const last = isExpression || isDeclaration ? fromEnd(item, 1) : NONE;
  return isFunction(last) ? last : NONE;
}

/** The function expression or declaration whose name this identifier is, else NONE. */
export function functionNamedBy(identifier: i32): i32 {
  const holder = parentOf(identifier);
  const owner = isList(holder) ? parentOf(holder) : holder;
  return functionIn(owner) === NONE ? NONE : owner;
}

export function isBody(item: i32): boolean {
  return (isStruct(item, BodySize.Since116) || isStruct(item, BodySize.Before116)) && isList(fromEnd(item, 1));
}

export function isDeclarator(item: i32): boolean {
  const list = parentOf(item);
  const declaration = parentOf(list);
  return (
    isStruct(item, Declarator.Size) &&
    isBoolean(field(item, Declarator.IsDefinite)) &&
    isStruct(declaration, Variable.Size) &&
    field(declaration, Variable.Declarators) === list
  );
}

/** The assignment whose target this is, else NONE. */
export function assignmentTo(target: i32): i32 {
  const holder = parentOf(target);
  const fits = isTagged(holder, ExpressionTag.Assign, Binary.Size) && field(holder, Binary.Left) === target;
  return fits ? holder : NONE;
}

export function isClass(item: i32): boolean {
  return isStruct(item, Class.Size) && isUnsigned(field(item, Class.Context));
}

export function isClassMember(item: i32): boolean {
  const list = parentOf(item);
  const owner = parentOf(list);
  return isClass(owner) && field(owner, Class.Members) === list;
}

export function isObjectEntry(item: i32): boolean {
  const owner = parentOf(parentOf(item));
  return tagCount(item) === 2 && lastTag(owner) === ExpressionTag.Object && isCollection(owner) && !isPair(item);
}

/** An import or an export. */
export function isModuleDeclaration(item: i32): boolean {
  return (
    parentOf(parentOf(item)) === ROOT &&
    tagAt(ROOT, 0) === ProgramTag.Module &&
    tagAt(item, 0) === ItemTag.ModuleDeclaration
  );
}

/** An overload, or a `declare function`. */
export function isSignature(declaration: i32): boolean {
  return lengthOf(fromEnd(functionIn(declaration), FunctionFromEnd.Body)) === 0;
}

export function declarationOf(declarator: i32): i32 {
  return parentOf(parentOf(declarator));
}

/** The import or export whose source lies in `holder`, directly or one level down. */
export function declarationAround(holder: i32): i32 {
  if (isModuleDeclaration(holder)) return holder;
  return isModuleDeclaration(parentOf(holder)) ? parentOf(holder) : NONE;
}

/** `{ name }` or `{ name = value }` in a pattern. */
export function isPatternShorthand(property: i32): boolean {
  return isStruct(property, DefaultPattern.Size) && isBinding(field(property, DefaultPattern.Target));
}

/** Of a property or a method, in an object, a class or a pattern. A shorthand's is its identifier. */
export function keyItemOf(item: i32): i32 {
  if (isIdentifier(item)) return item;
  if (isPatternShorthand(item)) return field(field(item, DefaultPattern.Target), Binding.Identifier);
  if (isClassMember(item)) return field(item, ClassMethod.Key);
  return field(item, lengthOf(item) === KeyValue.Size ? (KeyValue.Key as i32) : (Accessor.Key as i32));
}

/** No other struct is just a span and an expression, and stands untagged in a list. */
export function isDecorator(item: i32): boolean {
  return (
    tagCount(item) === 0 &&
    isStruct(item, Wrapper.Size) &&
    tagCount(field(item, Wrapper.Inner)) > 0 &&
    isList(parentOf(item))
  );
}
