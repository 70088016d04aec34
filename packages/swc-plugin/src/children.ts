// From a node down to its parts and items.
import { Kind, Node, Part } from "../../core/src/index";
import { field, isPair, isTrue, lastTag, lengthOf, nextSibling, NONE, tagAt } from "./cbor/reader";
import { checked, kindOfPropertyKey, kindOfSpecifier, kindOfStatement } from "./kinds";
import {
  Accessor,
  Argument,
  Arrow,
  Binary,
  Binding,
  BodyTag,
  Call,
  CalleeTag,
  Chain,
  ClassMemberTag,
  ClassMethod,
  Collection,
  DeclarationTag,
  Declarator,
  DefaultPattern,
  EntryTag,
  ExpressionTag,
  FIRST,
  FunctionDeclaration,
  FunctionExpression,
  FunctionFromEnd,
  Import,
  ImportEquals,
  ImportSpecifier,
  KeyValue,
  Member,
  MemberKeyTag,
  ModuleTag,
  Parameter,
  Pattern,
  PatternPropertyTag,
  PatternTag,
  PropertyTag,
  Return,
  StatementTag,
  SuperKeyTag,
  Unary,
  Variable,
  Wrapper,
} from "./layout";
import { absent, expressionAt, identifierAt, SwcNode } from "./node";
import {
  fromEnd,
  functionIn,
  hasArrowTag,
  isBinding,
  isBody,
  isClassMember,
  isIdentifier,
  isList,
  isName,
  isStruct,
} from "./shapes";

export function partOf(node: Node, part: Part): Node {
  const item = node.order;
  switch (node.kind) {
    case Kind.Wrapper:
      return expressionAt(field(item, Wrapper.Inner), 0);
    case Kind.Negation:
      return expressionAt(field(item, Unary.Operand), 0);
    case Kind.Return:
      return expressionAt(field(field(item, Return.Value), FIRST), 0);
    case Kind.Binary:
      return expressionAt(field(item, part === Part.Left ? Binary.Left : Binary.Right), 0);
    case Kind.Member:
      return part === Part.Object ? objectOf(item) : memberKeyOf(item);
    case Kind.Call:
      return calleeOf(item);
    case Kind.Function:
      return part === Part.Name ? nameOfFunction(item) : bodyOf(item);
    case Kind.Property:
    case Kind.Method:
      return part === Part.Key ? keyOf(node) : valueOf(item);
    case Kind.Declarator:
      return part === Part.Name
        ? patternAt(field(item, Declarator.Name))
        : optionalExpression(field(item, Declarator.Value));
    case Kind.Specifier:
    case Kind.NamespaceSpecifier:
      return identifierAt(
        field(item, lastTag(item) === ModuleTag.ImportEquals ? ImportEquals.Local : ImportSpecifier.Local),
      );
    default:
      return absent();
  }
}

export function itemsOf(node: Node): Node[] {
  const owner = node.order;
  if (node.kind === Kind.Import && lastTag(owner) === ModuleTag.ImportEquals) {
    return [new SwcNode(Kind.NamespaceSpecifier, owner)];
  }
  const items: Node[] = [];
  for (let at = field(listOf(node), FIRST); at !== NONE; at = nextSibling(at)) {
    const child = itemOf(node, at);
    if (child !== null) items.push(child);
  }
  return items;
}

function listOf(node: Node): i32 {
  const item = node.order;
  switch (node.kind) {
    case Kind.Call:
      return field(insideChain(item), Call.Arguments);
    case Kind.Function:
      return hasArrowTag(item) ? field(item, Arrow.Parameters) : fromEnd(functionIn(item), FunctionFromEnd.Parameters);
    case Kind.Block:
      return fromEnd(item, 1);
    case Kind.Import:
      return field(item, Import.Specifiers);
    case Kind.ObjectPattern:
      return field(item, Pattern.Items);
    default:
      return field(item, Collection.Items);
  }
}

/** Null for what the view leaves out. */
function itemOf(owner: Node, item: i32): Node | null {
  switch (owner.kind) {
    case Kind.Call:
      return argumentAt(item);
    case Kind.Array:
      return lengthOf(item) === 0 ? new SwcNode(Kind.Hole, item) : argumentAt(field(item, FIRST));
    case Kind.Object:
      return new SwcNode(kindOfEntry(item), item);
    case Kind.ObjectPattern:
      return new SwcNode(tagAt(item, 0) === PatternPropertyTag.Rest ? Kind.Spread : Kind.Property, item);
    case Kind.Function:
      return parameterAt(
        hasArrowTag(owner.order) ? item : isStruct(item, Parameter.Size) ? field(item, Parameter.Pattern) : NONE,
      );
    case Kind.Block:
      return runsNothing(item) ? null : new SwcNode(kindOfStatement(item), item);
    default:
      return isTrue(field(item, ImportSpecifier.IsType)) ? null : new SwcNode(kindOfSpecifier(item), item);
  }
}

function insideChain(item: i32): i32 {
  return lastTag(item) === ExpressionTag.OptionalChain ? field(item, Chain.Link) : item;
}

function objectOf(member: i32): Node {
  const object = field(insideChain(member), Member.Object);
  return lastTag(member) === ExpressionTag.SuperMember ? new SwcNode(Kind.Super, object) : expressionAt(object, 0);
}

function memberKeyOf(member: i32): Node {
  const key = field(insideChain(member), Member.Key);
  const tag = tagAt(key, 0);
  const computed =
    lastTag(member) === ExpressionTag.SuperMember ? (SuperKeyTag.Computed as i32) : (MemberKeyTag.Computed as i32);
  if (tag === computed && isStruct(key, Wrapper.Size)) return expressionAt(field(key, Wrapper.Inner), 0);
  if (tag === MemberKeyTag.Name) return new SwcNode(checked(isName(key), Kind.Name), key);
  return new SwcNode(checked(tag === MemberKeyTag.Private && isName(key), Kind.PrivateName), key);
}

function calleeOf(call: i32): Node {
  const callee = field(insideChain(call), Call.Callee);
  if (insideChain(call) !== call) return expressionAt(callee, 0);
  if (tagAt(callee, 0) === CalleeTag.Expression) return expressionAt(callee, 1);
  return new SwcNode(checked(tagAt(callee, 0) === CalleeTag.Super, Kind.Super), callee);
}

function argumentAt(item: i32): Node {
  const spread = field(item, Argument.Spread);
  if (lengthOf(item) !== Argument.Size || !isList(spread)) return new SwcNode(Kind.Unknown, item);
  return lengthOf(spread) > 0 ? new SwcNode(Kind.Spread, item) : expressionAt(field(item, Argument.Value), 0);
}

function optionalExpression(option: i32): Node {
  return lengthOf(option) === 0 ? absent() : expressionAt(field(option, FIRST), 0);
}

function nameOfFunction(item: i32): Node {
  if (hasArrowTag(item)) return absent();
  const name = field(item, FunctionExpression.Name);
  if (lengthOf(item) === FunctionDeclaration.Size) return identifierAt(name);
  return lengthOf(name) === 0 ? absent() : identifierAt(field(name, FIRST));
}

function bodyOf(item: i32): Node {
  const body = hasArrowTag(item)
    ? field(item, Arrow.Body)
    : field(fromEnd(functionIn(item), FunctionFromEnd.Body), FIRST);
  if (hasArrowTag(item) && tagAt(body, 0) !== BodyTag.Block) {
    return tagAt(body, 0) === BodyTag.Expression ? expressionAt(body, 1) : new SwcNode(Kind.Unknown, body);
  }
  return new SwcNode(checked(isBody(body), Kind.Block), body);
}

function parameterAt(pattern: i32): Node | null {
  const parameter = patternAt(pattern);
  return parameter.kind === Kind.Identifier && parameter.text() === "this" ? null : parameter;
}

function patternAt(item: i32): Node {
  const tag = tagAt(item, 0);
  if (tag === PatternTag.Identifier) return identifierAt(isBinding(item) ? field(item, Binding.Identifier) : item);
  if (tag === PatternTag.Object) return new SwcNode(checked(isStruct(item, Pattern.Size), Kind.ObjectPattern), item);
  return new SwcNode(checked(tag > 0 && tag <= PatternTag.Last, Kind.Other), item);
}

function kindOfEntry(item: i32): Kind {
  if (tagAt(item, 0) !== EntryTag.Property) return checked(tagAt(item, 0) === EntryTag.Spread, Kind.Spread);
  const tag = tagAt(item, 1);
  if (tag === PropertyTag.Shorthand) return checked(isIdentifier(item), Kind.Property);
  if (tag === PropertyTag.KeyValue) return checked(lengthOf(item) === KeyValue.Size, Kind.Property);
  return checked(tag > 0 && tag <= PropertyTag.Method, Kind.Method);
}

/** `{ name }` or `{ name = value }` in a pattern. */
function isPatternShorthand(property: i32): boolean {
  return isStruct(property, DefaultPattern.Size) && isBinding(field(property, DefaultPattern.Target));
}

/** Of a property or a method, in an object, a class or a pattern. A shorthand's is its identifier. */
export function keyItemOf(node: Node): i32 {
  const item = node.order;
  if (isIdentifier(item)) return item;
  if (isPatternShorthand(item)) return field(field(item, DefaultPattern.Target), Binding.Identifier);
  if (isClassMember(item)) return field(item, ClassMethod.Key);
  return field(item, lengthOf(item) === KeyValue.Size ? (KeyValue.Key as i32) : (Accessor.Key as i32));
}

function keyOf(node: Node): Node {
  const key = keyItemOf(node);
  if (isIdentifier(key)) return new SwcNode(Kind.Name, key);
  const isPrivate = isClassMember(node.order) && lastTag(node.order) === ClassMemberTag.PrivateMethod;
  return new SwcNode(isPrivate ? checked(isName(key), Kind.PrivateName) : kindOfPropertyKey(key), key);
}

function valueOf(property: i32): Node {
  if (isIdentifier(property)) return identifierAt(property);
  if (isPatternShorthand(property)) {
    const hasDefault = lengthOf(field(property, DefaultPattern.Value)) !== 0;
    return hasDefault ? absent() : identifierAt(field(field(property, DefaultPattern.Target), Binding.Identifier));
  }
  const value = field(property, KeyValue.Value);
  return tagAt(property, 0) === EntryTag.Property ? expressionAt(value, 0) : patternAt(value);
}

/** An empty statement, or a declaration that is only there with `runPluginFirst`. */
function runsNothing(statement: i32): boolean {
  if (tagAt(statement, 0) === StatementTag.Empty) return isPair(statement);
  if (tagAt(statement, 0) !== StatementTag.Declaration) return false;
  const tag = tagAt(statement, 1);
  if (tag === DeclarationTag.Variable) return isTrue(field(statement, Variable.IsAmbient));
  if (tag === DeclarationTag.Function) return isSignature(statement);
  return tag === DeclarationTag.Interface || tag === DeclarationTag.TypeAlias;
}

/** An overload, or a `declare function`. */
export function isSignature(declaration: i32): boolean {
  return lengthOf(fromEnd(functionIn(declaration), FunctionFromEnd.Body)) === 0;
}
