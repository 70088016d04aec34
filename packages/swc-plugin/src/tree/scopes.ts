// Where a declaration can be seen from. SWC has worked that out already, so this is only for where it is mistaken.
import { field, lastTag, nextSibling, NONE, parentOf, ROOT, tagAt, tagCount, unsignedOf } from "../cbor/reader";
import {
  DeclarationTag,
  ItemTag,
  ModuleTag,
  StatementTag,
  SwitchCase,
  Variable,
  VariableKind,
  Wrapper,
} from "./layout";
import { isTarget, wholePattern } from "./roles";
import {
  declarationOf,
  isArrow,
  isBinding,
  isClass,
  isClassMember,
  isDeclarator,
  isFunction,
  isList,
  isModuleDeclaration,
  isObjectEntry,
  isStruct,
  isTagged,
} from "./shapes";

/** The item that holds all uses of the variable that this identifier declares. NONE if it declares none. */
export function scopeDeclaredBy(identifier: i32): i32 {
  const holder = parentOf(identifier);
  if (isBinding(holder)) return scopeOfBinding(holder);
  if (isDeclaration(holder)) {
    const isType = lastTag(holder) === DeclarationTag.Interface || lastTag(holder) === DeclarationTag.TypeAlias;
    return isType ? NONE : blockAround(holder);
  }
  // The name of a function or class expression is an option, just before the rest.
  if (isList(holder) && (isFunction(nextSibling(holder)) || isClass(nextSibling(holder)))) return parentOf(holder);
  const statement = parentOf(parentOf(holder));
  return isModuleDeclaration(statement) && lastTag(statement) === ModuleTag.Import ? ROOT : NONE;
}

function scopeOfBinding(binding: i32): i32 {
  const pattern = wholePattern(binding);
  const holder = parentOf(pattern);
  const declaration = declarationOf(holder);
  if (isDeclarator(holder)) {
    const isVar = unsignedOf(field(declaration, Variable.Kind)) === VariableKind.Var;
    return isVar ? bodyAround(declaration) : blockAround(declaration);
  }
  if (isDeclaration(declaration) && lastTag(declaration) === DeclarationTag.Using) return blockAround(declaration);
  if (isTarget(binding)) return NONE;
  // A parameter that can have decorators is a struct of its own, which ends with the pattern.
  return nextSibling(pattern) === NONE ? parentOf(parentOf(holder)) : holder;
}

function isExport(item: i32): boolean {
  return tagAt(item, 0) === ItemTag.ModuleDeclaration && isTagged(item, ModuleTag.ExportDeclaration, Wrapper.Size);
}

function isDeclaration(item: i32): boolean {
  return tagAt(item, tagCount(item) - 2) === StatementTag.Declaration || isExport(parentOf(item));
}

/** The block, the loop or the cases of a `switch`. */
function blockAround(declaration: i32): i32 {
  const holder = parentOf(isExport(parentOf(declaration)) ? parentOf(declaration) : declaration);
  if (!isList(holder)) return holder;
  const owner = parentOf(holder);
  const isCase = tagCount(owner) === 0 && isStruct(owner, SwitchCase.Size) && isList(field(owner, SwitchCase.Test));
  return isCase ? parentOf(owner) : owner;
}

/** That of the nearest function, method, static block or namespace, or else the program. */
function bodyAround(declaration: i32): i32 {
  let body = declaration;
  for (; body !== ROOT; body = parentOf(body)) {
    const owner = parentOf(body);
    if (isFunction(owner) || isArrow(owner) || isClassMember(owner) || isObjectEntry(owner)) break;
    if (isDeclaration(owner) && lastTag(owner) === DeclarationTag.Namespace) break;
  }
  return body;
}
