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
  If,
  ModuleTag,
  PropertyTag,
  SimpleTargetTag,
  StatementTag,
  Wrapper,
} from "../tree/layout";
import { isMadeUp, isNamespaceVariable, keyOfLoweredMethod } from "../tree/lowered";
import {
  assignmentTo,
  declarationAround,
  functionIn,
  functionNamedBy,
  isArrow,
  isBinding,
  isClass,
  isClassMember,
  isDeclarator,
  isDecorator,
  isList,
  isMember,
  isModuleDeclaration,
  isObjectEntry,
  isStruct,
  isTagged,
  isWrapperTag,
  keyItemOf,
} from "../tree/shapes";
import { isLoweredMethod } from "./children";
import { absent, expressionAt, found, Found } from "./found";
import { checked, kindOfModuleDeclaration, kindOfSpecifier } from "./kinds";

export function above(kind: Kind, item: i32): Found {
  let holder = parentOf(item);
  if (kind === Kind.String && tagCount(item) === 0) return aboveSource(holder);
  if (kind === Kind.Identifier && tagCount(item) === 0) return aboveName(item);

  if (kind === Kind.Identifier && isNamespaceVariable(item) && assignmentTo(item) !== NONE) {
    return found(Kind.Declarator, holder);
  }

  if (isChainLink(holder)) holder = parentOf(holder);
  if (assignmentTo(holder) !== NONE) return targetAt(holder);
  if (isHolderTag(lastTag(holder)) && !isIf(holder)) return expressionAt(holder, tagCount(holder) - 1);
  if (isTagged(holder, StatementTag.Expression, Wrapper.Size)) return found(Kind.ExpressionStatement, holder);
  if (isDeclarator(parentOf(holder))) return found(Kind.Declarator, parentOf(holder));
  return lengthOf(holder) === Argument.Size && tagCount(holder) === 0 ? callWithArgument(holder) : absent();
}

/** An assignment's target has tags of its own. */
function targetAt(target: i32): Found {
  return lastTag(target) === SimpleTargetTag.Member && isMember(target) ? found(Kind.Member, target) : absent();
}

/** Of the statements with one of these tags, only `if` holds an expression directly. */
function isHolderTag(tag: i32): boolean {
  return (
    tag === ExpressionTag.Call ||
    tag === ExpressionTag.Member ||
    tag === ExpressionTag.OptionalChain ||
    isWrapperTag(tag)
  );
}

function isIf(item: i32): boolean {
  return isTagged(item, StatementTag.If, If.Size) && isList(field(item, If.Else));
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
    // A class's own decorator belongs to no member.
    inDecorator = inDecorator ? !isClass(owner) : isDecorator(owner);
    const kind = kindOfOwner(owner);
    if (kind === Kind.Other) continue;
    const isOutside =
      inDecorator || (kind === Kind.Method && !isLoweredMethod(kind, owner) && child === keyItemOf(owner));
    if (!isOutside) return found(kind, owner);
    inDecorator = false;
  }
  return absent();
}

/** A method is known by its place, so that a new shape of one is never taken for no method at all. */
function kindOfOwner(item: i32): Kind {
  if (tagCount(item) === 0) return Kind.Other;
  const tag = lastTag(item);
  if (isClassMember(item)) {
    if (isMadeUp(item)) return Kind.Inlined;
    const isMethod = tag === ClassMemberTag.Method || tag === ClassMemberTag.PrivateMethod;
    return isMethod ? checked(isStruct(item, ClassMethod.Size), Kind.Method) : Kind.Initializer;
  }
  if (isObjectEntry(item) && tagAt(item, 0) === EntryTag.Property) {
    if (tag < PropertyTag.Getter) return Kind.Other;
    return isMadeUp(keyItemOf(item)) ? Kind.Inlined : Kind.Method;
  }
  if (isArrow(item)) return Kind.Function;
  if (functionIn(item) === NONE) return Kind.Other;
  return keyOfLoweredMethod(item) === NONE ? Kind.Function : Kind.Method;
}
