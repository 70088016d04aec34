// The core's kind for an item whose place is known. A known tag on an unknown struct is `Unknown`, never a guess.
import { Kind } from "@pathof/core";
import {
  field,
  firstOfPair,
  isBytes,
  isPair,
  isTrue,
  lastTag,
  lengthOf,
  NONE,
  parentOf,
  secondOfPair,
  tagAt,
  tagCount,
  unsignedOf,
} from "../cbor/reader";
import {
  Binary,
  Call,
  CalleeTag,
  Chain,
  ChainTag,
  ExportAll,
  ExportNamed,
  ExpressionTag,
  FIRST,
  Identifier,
  Import,
  ImportEquals,
  ImportSpecifier,
  LiteralTag,
  Meta,
  MetaKind,
  ModuleTag,
  PropertyKeyTag,
  Return,
  SPAN,
  SpecifierTag,
  StatementTag,
  Template,
  TemplateText,
  Unary,
  UnaryOperator,
} from "../tree/layout";
import { isMadeUp, isNamespaceVariable, isSuperLookup } from "../tree/lowered";
import {
  functionIn,
  hasArrowTag,
  isArrow,
  isCall,
  isCollection,
  isIdentifier,
  isList,
  isMember,
  isName,
  isNumber,
  isString,
  isStruct,
  isWrapper,
  isWrapperTag,
} from "../tree/shapes";

/** `depth` is the number of tags that belong to the item's place, before the expression's own. */
export function kindOfExpression(item: i32, depth: i32): Kind {
  const tag = tagAt(item, depth);
  if (tag === ExpressionTag.Literal) return kindOfLiteral(item, tagAt(item, depth + 1));
  if (tag < ExpressionTag.This || tag > ExpressionTag.Last || tagCount(item) !== depth + 1) return Kind.Unknown;
  if (isWrapperTag(tag)) return checked(isWrapper(item), Kind.Wrapper);
  switch (tag) {
    case ExpressionTag.Identifier:
      return checked(isIdentifier(item), isInlinedGlobal(item) ? Kind.Inlined : Kind.Identifier);
    case ExpressionTag.Member:
    case ExpressionTag.SuperMember:
      return isNamespaceVariable(item) ? Kind.Identifier : checked(isMember(item), Kind.Member);
    case ExpressionTag.Call:
      if (isSuperLookup(item)) return Kind.Inlined;
      return checked(
        isCall(item),
        tagAt(field(item, Call.Callee), 0) === CalleeTag.Import ? Kind.DynamicImport : Kind.Call,
      );
    case ExpressionTag.OptionalChain:
      return isStruct(item, Chain.Size) ? kindOfLink(field(item, Chain.Link)) : Kind.Unknown;
    case ExpressionTag.Arrow:
      return checked(isArrow(item), Kind.Function);
    case ExpressionTag.Function:
      return checked(functionIn(item) !== NONE, Kind.Function);
    case ExpressionTag.This:
      return checked(isPair(item), Kind.This);
    case ExpressionTag.MetaProperty:
      return unsignedOf(field(item, Meta.Kind)) === MetaKind.NewTarget ? Kind.This : Kind.Meta;
    case ExpressionTag.Array:
      return checked(isCollection(item), Kind.Array);
    case ExpressionTag.Object:
      return checked(isCollection(item), Kind.Object);
    case ExpressionTag.Unary:
      return checked(
        isStruct(item, Unary.Size),
        unsignedOf(field(item, Unary.Operator)) === UnaryOperator.Minus ? Kind.Negation : Kind.Other,
      );
    case ExpressionTag.Binary:
      return checked(isStruct(item, Binary.Size), Kind.Binary);
    case ExpressionTag.Template:
      return kindOfTemplate(item);
    default:
      return Kind.Other;
  }
}

function kindOfLink(link: i32): Kind {
  if (lastTag(link) === ChainTag.Member) return checked(isMember(link), Kind.Member);
  return checked(lastTag(link) === ChainTag.Call && isCall(link), Kind.Call);
}

function kindOfLiteral(item: i32, tag: i32): Kind {
  if (tag === LiteralTag.String) return checked(isString(item), isInlined(item) ? Kind.Inlined : Kind.String);
  if (tag === LiteralTag.Number) return checked(isNumber(item), isInlined(item) ? Kind.Inlined : Kind.Number);
  if (tag === LiteralTag.Boolean || tag === LiteralTag.Null) return Kind.Keyword;
  return tag === LiteralTag.BigInt ? Kind.BigInt : checked(tag > 0 && tag <= LiteralTag.Last, Kind.Other);
}

function kindOfTemplate(item: i32): Kind {
  if (!isStruct(item, Template.Size) || !isList(field(item, Template.Holes))) return Kind.Unknown;
  return lengthOf(field(item, Template.Holes)) > 0 ? Kind.Other : checked(isBytes(cookedTextOf(item)), Kind.String);
}

export function cookedTextOf(template: i32): i32 {
  const text = field(field(template, Template.Texts), FIRST);
  return isStruct(text, TemplateText.Size) ? field(field(text, TemplateText.Cooked), FIRST) : NONE;
}

/** An enum member's value has no span, or the one it has in the enum: either way not one inside its new parent. */
function isInlined(literal: i32): boolean {
  let holder = parentOf(literal);
  while (holder !== NONE && !isPair(field(holder, SPAN))) holder = parentOf(holder);
  const outer = field(holder, SPAN);
  const start = firstOfPair(field(literal, SPAN));
  // In a legacy decorator an arrow loses its span, but its body does not.
  if (firstOfPair(outer) === 0) return start === 0 && hasArrowTag(holder);
  return start < firstOfPair(outer) || start >= secondOfPair(outer);
}

/** 1.15 writes an infinite enum member as the identifier `Infinity`. */
function isInlinedGlobal(identifier: i32): boolean {
  return unsignedOf(field(identifier, Identifier.Context)) === 0 && isInlined(identifier);
}

export function kindOfPropertyKey(item: i32): Kind {
  const tag = tagAt(item, 0);
  if (tag === PropertyKeyTag.Name) return checked(isName(item), Kind.Name);
  if (tag === PropertyKeyTag.String) return checked(isString(item), Kind.String);
  if (tag === PropertyKeyTag.Number) return checked(isNumber(item), Kind.Number);
  if (tag === PropertyKeyTag.Computed && isMadeUp(item)) return Kind.Inlined;
  return checked(tag === PropertyKeyTag.Computed || tag === PropertyKeyTag.BigInt, Kind.Other);
}

export function kindOfStatement(item: i32): Kind {
  const tag = tagAt(item, 0);
  if (tag !== StatementTag.Return) return checked(tag > 0 && tag <= StatementTag.Last, Kind.Other);
  return checked(isStruct(item, Return.Size), lengthOf(field(item, Return.Value)) === 0 ? Kind.Other : Kind.Return);
}

/** For an import or export that has a source. */
export function kindOfModuleDeclaration(item: i32): Kind {
  switch (lastTag(item)) {
    case ModuleTag.Import:
      return checked(
        isStruct(item, Import.Size) && isList(field(item, Import.Specifiers)),
        unlessType(item, Import.IsType, Kind.Import),
      );
    case ModuleTag.ExportNamed:
      return checked(isStruct(item, ExportNamed.Size), unlessType(item, ExportNamed.IsType, Kind.Reexport));
    case ModuleTag.ExportAll:
      return checked(isStruct(item, ExportAll.Size), unlessType(item, ExportAll.IsType, Kind.Reexport));
    case ModuleTag.ImportEquals: {
      const kind = isTrue(field(item, ImportEquals.IsExported)) ? Kind.Reexport : Kind.Import;
      return checked(isStruct(item, ImportEquals.Size), unlessType(item, ImportEquals.IsType, kind));
    }
    default:
      return Kind.Unknown;
  }
}

export function kindOfSpecifier(item: i32): Kind {
  const tag = tagAt(item, 0);
  if (tag === SpecifierTag.Named) return checked(isStruct(item, ImportSpecifier.Size), Kind.Specifier);
  if (!isStruct(item, ImportSpecifier.UnnamedSize)) return Kind.Unknown;
  return tag === SpecifierTag.Default
    ? Kind.Specifier
    : checked(tag === SpecifierTag.Namespace, Kind.NamespaceSpecifier);
}

function unlessType(item: i32, flag: i32, kind: Kind): Kind {
  return isTrue(field(item, flag)) ? Kind.Other : kind;
}

export function checked(fits: boolean, kind: Kind): Kind {
  return fits ? kind : Kind.Unknown;
}
