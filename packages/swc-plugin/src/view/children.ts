// From a node down to its parts and items.
import { Kind, Part } from "@pathof/core";
import { field, isPair, isTrue, lastTag, lengthOf, NONE, stringOf, tagAt, tagCount } from "../cbor/reader";
import {
  Argument,
  Arrow,
  Binary,
  Binding,
  BodyTag,
  Call,
  CalleeTag,
  Chain,
  ClassMemberTag,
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
  Identifier,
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
} from "../tree/layout";
import { isLoweredPrivateMethod, keyOfLoweredMethod } from "../tree/lowered";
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
  isNumber,
  isPatternShorthand,
  isSignature,
  isString,
  isStruct,
  keyItemOf,
} from "../tree/shapes";
import { absent, expressionAt, Found, found, identifierAt, itemIn, kindIn } from "./found";
import { checked, kindOfPropertyKey, kindOfSpecifier, kindOfStatement } from "./kinds";

export function partOf(kind: Kind, item: i32, part: Part): Found {
  switch (kind) {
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
      if (isLoweredMethod(kind, item)) return keyOfLowered(item);
      return part === Part.Key ? keyOf(item) : valueOf(item);
    case Kind.Declarator:
      if (lastTag(item) === ExpressionTag.Assign) {
        return part === Part.Name
          ? found(Kind.Identifier, field(item, Binary.Left))
          : expressionAt(field(item, Binary.Right), 0);
      }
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

export function listOf(kind: Kind, item: i32): i32 {
  switch (kind) {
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

/** `item` is in the list of `owner`, which is of this kind. Absent for what the view leaves out. */
export function itemOf(kind: Kind, owner: i32, item: i32): Found {
  switch (kind) {
    case Kind.Call:
      return elementAt(item);
    case Kind.Array:
      return lengthOf(item) === 0 ? found(Kind.Hole, item) : elementAt(field(item, FIRST));
    case Kind.Object:
      return found(kindOfEntry(item), item);
    case Kind.ObjectPattern:
      return found(tagAt(item, 0) === PatternPropertyTag.Rest ? Kind.Spread : Kind.Property, item);
    case Kind.Function:
      return parameterAt(
        hasArrowTag(owner) ? item : isStruct(item, Parameter.Size) ? field(item, Parameter.Pattern) : NONE,
      );
    case Kind.Block:
      return runsNothing(item) ? absent() : found(kindOfStatement(item), item);
    default:
      return isTrue(field(item, ImportSpecifier.IsType)) ? absent() : found(kindOfSpecifier(item), item);
  }
}

function insideChain(item: i32): i32 {
  return lastTag(item) === ExpressionTag.OptionalChain ? field(item, Chain.Link) : item;
}

function objectOf(member: i32): Found {
  const object = field(insideChain(member), Member.Object);
  return lastTag(member) === ExpressionTag.SuperMember ? found(Kind.Super, object) : expressionAt(object, 0);
}

function memberKeyOf(member: i32): Found {
  const key = field(insideChain(member), Member.Key);
  const tag = tagAt(key, 0);
  const computed =
    lastTag(member) === ExpressionTag.SuperMember ? (SuperKeyTag.Computed as i32) : (MemberKeyTag.Computed as i32);
  if (tag === computed && isStruct(key, Wrapper.Size)) return expressionAt(field(key, Wrapper.Inner), 0);
  if (tag === MemberKeyTag.Name) return found(checked(isName(key), Kind.Name), key);
  return found(checked(tag === MemberKeyTag.Private && isName(key), Kind.PrivateName), key);
}

function calleeOf(call: i32): Found {
  const callee = field(insideChain(call), Call.Callee);
  if (insideChain(call) !== call) return expressionAt(callee, 0);
  if (tagAt(callee, 0) === CalleeTag.Expression) return expressionAt(callee, 1);
  return found(checked(tagAt(callee, 0) === CalleeTag.Super, Kind.Super), callee);
}

/** Of an array, or of a call's arguments. */
function elementAt(item: i32): Found {
  const spread = field(item, Argument.Spread);
  if (lengthOf(item) !== Argument.Size || !isList(spread)) return found(Kind.Unknown, item);
  return lengthOf(spread) > 0 ? found(Kind.Spread, item) : expressionAt(field(item, Argument.Value), 0);
}

function optionalExpression(option: i32): Found {
  return lengthOf(option) === 0 ? absent() : expressionAt(field(option, FIRST), 0);
}

function nameOfFunction(item: i32): Found {
  if (hasArrowTag(item)) return absent();
  const name = field(item, FunctionExpression.Name);
  if (lengthOf(item) === FunctionDeclaration.Size) return identifierAt(name);
  return lengthOf(name) === 0 ? absent() : identifierAt(field(name, FIRST));
}

function bodyOf(item: i32): Found {
  const body = hasArrowTag(item)
    ? field(item, Arrow.Body)
    : field(fromEnd(functionIn(item), FunctionFromEnd.Body), FIRST);
  if (hasArrowTag(item) && tagAt(body, 0) !== BodyTag.Block) {
    return tagAt(body, 0) === BodyTag.Expression ? expressionAt(body, 1) : found(Kind.Unknown, body);
  }
  return found(checked(isBody(body), Kind.Block), body);
}

function parameterAt(pattern: i32): Found {
  const parameter = patternAt(pattern);
  if (kindIn(parameter) !== Kind.Identifier) return parameter;
  return stringOf(field(itemIn(parameter), Identifier.Name)) === "this" ? absent() : parameter;
}

function patternAt(item: i32): Found {
  const tag = tagAt(item, 0);
  if (tag === PatternTag.Identifier) return identifierAt(isBinding(item) ? field(item, Binding.Identifier) : item);
  if (tag === PatternTag.Object) return found(checked(isStruct(item, Pattern.Size), Kind.ObjectPattern), item);
  return found(checked(tag > 0 && tag <= PatternTag.Last, Kind.Other), item);
}

function kindOfEntry(item: i32): Kind {
  if (tagAt(item, 0) !== EntryTag.Property) return checked(tagAt(item, 0) === EntryTag.Spread, Kind.Spread);
  const tag = tagAt(item, 1);
  if (tag === PropertyTag.Shorthand) return checked(isIdentifier(item), Kind.Property);
  if (tag === PropertyTag.KeyValue) return checked(lengthOf(item) === KeyValue.Size, Kind.Property);
  return checked(tag > 0 && tag <= PropertyTag.Method, Kind.Method);
}

function keyOf(item: i32): Found {
  const key = keyItemOf(item);
  if (isIdentifier(key)) return found(Kind.Name, key);
  const isPrivate = isClassMember(item) && lastTag(item) === ClassMemberTag.PrivateMethod;
  return found(isPrivate ? checked(isName(key), Kind.PrivateName) : kindOfPropertyKey(key), key);
}

/** A method that is now a function expression. */
export function isLoweredMethod(kind: Kind, item: i32): boolean {
  return kind === Kind.Method && tagCount(item) === 1 && functionIn(item) !== NONE;
}

function keyOfLowered(method: i32): Found {
  const key = keyOfLoweredMethod(method);
  if (isLoweredPrivateMethod(method)) return found(Kind.PrivateName, key);
  return found(isString(key) ? Kind.String : isNumber(key) ? Kind.Number : Kind.Other, key);
}

function valueOf(property: i32): Found {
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
