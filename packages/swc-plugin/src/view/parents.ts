// From a node up to what holds it. The place above is not known, so only shapes that nothing else has are recognised.
import { Kind } from "@pathof/core";
import { field, lastTag, lengthOf, NONE, parentOf, tagAt, tagCount } from "../cbor/reader";
import {
  Argument,
  ChainTag,
  ClassMemberTag,
  ClassMethod,
  EntryTag,
  ExpressionTag,
  FunctionFromEnd,
  ModuleTag,
  Parameter,
  PropertyTag,
  StatementTag,
  Wrapper,
} from "../tree/layout";
import {
  declarationAround,
  fromEnd,
  functionIn,
  functionNamedBy,
  isArrow,
  isBinding,
  isClassMember,
  isDeclarator,
  isFunction,
  isList,
  isModuleDeclaration,
  isObjectEntry,
  isStruct,
  isTagged,
  isWrapperTag,
  keyItemOf,
} from "../tree/shapes";
import { absent, expressionAt, found, Found } from "./found";
import { checked, kindOfModuleDeclaration, kindOfSpecifier } from "./kinds";

export function above(kind: Kind, item: i32): Found {
  let holder = parentOf(item);
  if (kind === Kind.String && tagCount(item) === 0) return aboveSource(holder);
  if (kind === Kind.Identifier && tagCount(item) === 0) return aboveName(item);

  if (isChainLink(holder)) holder = parentOf(holder);
  if (isHolderTag(lastTag(holder))) return expressionAt(holder, tagCount(holder) - 1);
  if (isTagged(holder, StatementTag.Expression, Wrapper.Size)) return found(Kind.ExpressionStatement, holder);
  if (isDeclarator(parentOf(holder))) return found(Kind.Declarator, parentOf(holder));
  return lengthOf(holder) === Argument.Size && tagCount(holder) === 0 ? callWithArgument(holder) : absent();
}

/** No statement with one of these tags holds an expression directly. */
function isHolderTag(tag: i32): boolean {
  return (
    tag === ExpressionTag.Call ||
    tag === ExpressionTag.Member ||
    tag === ExpressionTag.OptionalChain ||
    isWrapperTag(tag)
  );
}

function isChainLink(item: i32): boolean {
  const tag = lastTag(item);
  return (tag === ChainTag.Member || tag === ChainTag.Call) && lastTag(parentOf(item)) === ExpressionTag.OptionalChain;
}

function callWithArgument(argument: i32): Found {
  const list = parentOf(argument);
  let call = parentOf(list);
  if (isChainLink(call)) call = parentOf(call);
  const isCall = lastTag(call) === ExpressionTag.Call || lastTag(call) === ExpressionTag.OptionalChain;
  // A `try` shares the call's tag, but it holds no list.
  return isCall && isList(list) && isList(field(argument, Argument.Spread))
    ? expressionAt(call, tagCount(call) - 1)
    : absent();
}

function aboveSource(holder: i32): Found {
  const declaration = declarationAround(holder);
  return declaration === NONE ? absent() : found(kindOfModuleDeclaration(declaration), declaration);
}

/** For an identifier that is not an expression. */
function aboveName(identifier: i32): Found {
  const holder = parentOf(identifier);
  if (isBinding(holder)) return isDeclarator(parentOf(holder)) ? found(Kind.Declarator, parentOf(holder)) : absent();
  const fn = functionNamedBy(identifier);
  if (fn !== NONE) return found(Kind.Function, fn);
  const declaration = parentOf(parentOf(holder));
  const isImported = isModuleDeclaration(declaration) && lastTag(declaration) === ModuleTag.Import;
  return isImported ? found(kindOfSpecifier(holder), holder) : absent();
}

export function enclosingOf(item: i32): Found {
  let inDecorator = false;
  for (let child = item, owner = parentOf(item); owner !== NONE; child = owner, owner = parentOf(owner)) {
    if (holdsDecorators(owner, child)) inDecorator = true;
    const kind = kindOfOwner(owner);
    if (kind === Kind.Other) continue;
    if (kind !== Kind.Method || !(inDecorator || child === keyItemOf(owner))) return found(kind, owner);
    inDecorator = false;
  }
  return absent();
}

/** A method is known by its place, so that a new shape of one is never taken for no method at all. */
function kindOfOwner(item: i32): Kind {
  if (tagCount(item) === 0) return Kind.Other;
  const tag = lastTag(item);
  if (isClassMember(item)) {
    const isMethod = tag === ClassMemberTag.Method || tag === ClassMemberTag.PrivateMethod;
    return isMethod ? checked(isStruct(item, ClassMethod.Size), Kind.Method) : Kind.Initializer;
  }
  if (isObjectEntry(item) && tagAt(item, 0) === EntryTag.Property)
    return tag >= PropertyTag.Getter ? Kind.Method : Kind.Other;
  return isArrow(item) || functionIn(item) !== NONE ? Kind.Function : Kind.Other;
}

function holdsDecorators(owner: i32, child: i32): boolean {
  if (isFunction(owner)) return child === fromEnd(owner, FunctionFromEnd.Decorators);
  return (
    isStruct(owner, Parameter.Size) &&
    child === field(owner, Parameter.Decorators) &&
    isFunction(parentOf(parentOf(owner)))
  );
}
