import { Kind, Node, Part, Trait } from "../../core/src/index";
import {
  field,
  floatOf,
  isTrue,
  lastTag,
  nextSibling,
  NONE,
  parentOf,
  stringOf,
  tagAt,
  unsignedOf,
} from "./cbor/reader";
import { itemsOf, keyItemOf, partOf } from "./children";
import { checked, cookedTextOf, kindOfExpression } from "./kinds";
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
  ModuleTag,
  Name,
  PropertyKeyTag,
  SpecifierTag,
  Variable,
  VariableKind,
  Wrapper,
} from "./layout";
import { holderOf } from "./parents";
import { Role, roleOf } from "./scope";
import { fromEnd, functionIn, hasArrowTag, isIdentifier, isString, isStruct, isTagged } from "./shapes";

/** A node's order is its item. */
export class SwcNode extends Node {
  private cachedText: string | null = null;

  parent(): Node {
    return holderOf(this);
  }

  part(part: Part): Node {
    return partOf(this, part);
  }

  items(): Node[] {
    return itemsOf(this);
  }

  has(trait: Trait): boolean {
    const item = this.order;
    switch (trait) {
      case Trait.Binds:
        return roleOf(item) === Role.Binds;
      case Trait.Computed:
        return tagAt(keyItemOf(this), 0) === PropertyKeyTag.Computed;
      case Trait.Arrow:
        return hasArrowTag(item);
      case Trait.Async:
        return isTrue(
          hasArrowTag(item) ? field(item, Arrow.IsAsync) : fromEnd(functionIn(item), FunctionFromEnd.IsAsync),
        );
      case Trait.Generator:
        return isTrue(fromEnd(functionIn(item), FunctionFromEnd.IsGenerator));
      case Trait.Const:
        return unsignedOf(field(declarationOf(item), Variable.Kind)) === VariableKind.Const;
      case Trait.Exported:
        return isExport(parentOf(declarationOf(item)));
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

/** `depth` is the number of tags before the expression's own. */
export function expressionAt(item: i32, depth: i32): SwcNode {
  return new SwcNode(kindOfExpression(item, depth), item);
}

export function identifierAt(item: i32): SwcNode {
  return new SwcNode(checked(isIdentifier(item), Kind.Identifier), item);
}

export function absent(): SwcNode {
  return new SwcNode(Kind.Other, NONE);
}

export function declarationOf(declarator: i32): i32 {
  return parentOf(parentOf(declarator));
}

function textOf(item: i32): string {
  if (isStruct(item, Name.Size)) return stringOf(field(item, Name.Text));
  if (isStruct(item, Identifier.Size)) return stringOf(field(item, Identifier.Name));
  return stringOf(isString(item) ? field(item, Literal.Value) : cookedTextOf(item));
}

/** At the top of the module, or of a namespace. */
function isExport(item: i32): boolean {
  return isTagged(item, ModuleTag.ExportDeclaration, Wrapper.Size);
}

function exportsOnlyTypes(item: i32): boolean {
  if (lastTag(item) !== ModuleTag.ExportNamed) return false;
  for (let at = field(field(item, ExportNamed.Specifiers), FIRST); at !== NONE; at = nextSibling(at)) {
    if (!isTrue(field(at, ExportSpecifier.IsType))) return false;
  }
  return true;
}
