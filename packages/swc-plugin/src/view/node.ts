import { Kind, Node, Part, Trait } from "@pathof/core";
import { field, floatOf, isTrue, lastTag, nextSibling, NONE, stringOf, tagAt, unsignedOf } from "../cbor/reader";
import {
  Arrow,
  Binary,
  BINARY_OPERATORS,
  ExportNamed,
  ExportSpecifier,
  FIRST,
  FunctionFromEnd,
  Identifier,
  ImportSpecifier,
  Literal,
  Member,
  ModuleTag,
  Name,
  PropertyKeyTag,
  SpecifierTag,
} from "../tree/layout";
import { isNamespaceVariable } from "../tree/lowered";
import { isRead, Role, roleOf } from "../tree/roles";
import { assignmentTo, fromEnd, functionIn, hasArrowTag, isString, isStruct, keyItemOf } from "../tree/shapes";
import { isLoweredMethod, itemOf, listOf, partOf } from "./children";
import { isConst, isExported } from "./declarations";
import { absent, Found, itemIn, kindIn } from "./found";
import { cookedTextOf } from "./kinds";
import { above } from "./parents";

/** A node's order is its item. */
export class SwcNode extends Node {
  private cachedText: string | null = null;

  parent(): Node {
    return nodeOf(above(this.kind, this.order));
  }

  part(part: Part): Node {
    return nodeOf(partOf(this.kind, this.order, part));
  }

  items(): Node[] {
    const owner = this.order;
    if (this.kind === Kind.Import && lastTag(owner) === ModuleTag.ImportEquals) {
      return [new SwcNode(Kind.NamespaceSpecifier, owner)];
    }
    const items: Node[] = [];
    for (let at = field(listOf(this.kind, owner), FIRST); at !== NONE; at = nextSibling(at)) {
      const child = itemOf(this.kind, owner, at);
      if (child !== absent()) items.push(nodeOf(child));
    }
    return items;
  }

  has(trait: Trait): boolean {
    const item = this.order;
    switch (trait) {
      case Trait.Binds:
        return isNamespaceVariable(item) ? assignmentTo(item) !== NONE : roleOf(item) === Role.Binds;
      case Trait.Read:
        return isRead(item);
      case Trait.Computed:
        return !isLoweredMethod(this.kind, item) && tagAt(keyItemOf(item), 0) === PropertyKeyTag.Computed;
      case Trait.Arrow:
        return hasArrowTag(item);
      case Trait.Async:
        return isTrue(
          hasArrowTag(item) ? field(item, Arrow.IsAsync) : fromEnd(functionIn(item), FunctionFromEnd.IsAsync),
        );
      case Trait.Generator:
        return isTrue(fromEnd(functionIn(item), FunctionFromEnd.IsGenerator));
      case Trait.Const:
        return isConst(item);
      case Trait.Exported:
        return isExported(item);
      default:
        return exportsOnlyTypes(item);
    }
  }

  text(): string {
    let text = this.cachedText;
    if (text === null) this.cachedText = text = this.readText();
    return text;
  }

  number(): f64 {
    return floatOf(field(this.order, Literal.Value));
  }

  private readText(): string {
    const item = this.order;
    if (this.kind === Kind.PrivateName) return "#" + textOf(item);
    if (this.kind === Kind.Binary) {
      const operator = unsignedOf(field(item, Binary.Operator)) - 1;
      return operator >= 0 && operator < BINARY_OPERATORS.length ? BINARY_OPERATORS[operator] : "";
    }
    if (this.kind !== Kind.Specifier) return textOf(item);
    if (tagAt(item, 0) === SpecifierTag.Default) return "default";
    const imported = field(field(item, ImportSpecifier.Imported), FIRST);
    return textOf(imported === NONE ? field(item, ImportSpecifier.Local) : imported);
  }
}

export function nodeOf(packed: Found): SwcNode {
  return new SwcNode(kindIn(packed), itemIn(packed));
}

function textOf(item: i32): string {
  if (isStruct(item, Name.Size)) return stringOf(field(item, Name.Text));
  if (isStruct(item, Identifier.Size)) return stringOf(field(item, Identifier.Name));
  if (isNamespaceVariable(item)) return textOf(field(item, Member.Key));
  return stringOf(isString(item) ? field(item, Literal.Value) : cookedTextOf(item));
}

function exportsOnlyTypes(item: i32): boolean {
  if (lastTag(item) !== ModuleTag.ExportNamed) return false;
  for (let at = field(field(item, ExportNamed.Specifiers), FIRST); at !== NONE; at = nextSibling(at)) {
    if (!isTrue(field(at, ExportSpecifier.IsType))) return false;
  }
  return true;
}
