import { Kind, Node, Syntax } from "@pathof/core";
import { encode } from "../cbor/bytes";
import {
  after,
  field,
  firstOfPair,
  following,
  isBytesOf,
  isPair,
  lastTag,
  NONE,
  parentOf,
  secondOfPair,
  stringOf,
  tagAt,
  tagCount,
  unsignedOf,
} from "../cbor/reader";
import { bytesAt, bytesCount } from "../cbor/scan";
import { fetchSource } from "../host/calls";
import { Call, ExpressionTag, Identifier, JsxContainer, LiteralTag, Member, Meta, MetaKind } from "../tree/layout";
import { declarationExportedAs, isNamespaceVariable } from "../tree/lowered";
import { Role, roleOf } from "../tree/roles";
import { declarationAround, isBinding, isIdentifier, isString, isTagged } from "../tree/shapes";
import { firstSpanIn, ownSpan, spanAround } from "../tree/span";
import { namesakesOfUsingLoops, resolveNamesakes } from "../tree/using-loops";
import { Variables } from "../tree/variables";
import { absent, expressionAt, identifierAt } from "./found";
import { checked } from "./kinds";
import { nodeOf, SwcNode } from "./node";
import { enclosingOf } from "./parents";

/** The view of the program that the reader has scanned. Only the nodes that the core asks for are ever made. */
export class SwcSyntax extends Syntax {
  private variables: Variables = new Variables();
  /** For an identifier that SWC may have misread, its variable. */
  private corrections: Map<i32, i32> = new Map<i32, i32>();
  private occurrences: Map<i32, Node[]> = new Map<i32, Node[]>();
  private namespaces: Map<i32, Map<string, Node[]>> = new Map<i32, Map<string, Node[]>>();

  constructor() {
    super();
    const lists = namesakesOfUsingLoops();
    for (let i = 0; i < lists.length; i++) this.correct(lists[i], resolveNamesakes(lists[i], this.variables));
  }

  stringsEqualTo(text: string): Node[] {
    const wanted = encode(text);
    const found: Node[] = [];
    for (let i = 0; i < bytesCount; i++) {
      const node = isBytesOf(bytesAt(i), wanted) ? stringAround(bytesAt(i)) : null;
      if (node !== null) found.push(node);
    }
    return found;
  }

  occurrencesOf(identifier: Node): Node[] {
    if (isNamespaceVariable(identifier.order)) return this.inNamespace(identifier);
    const item = identifier.order;
    const first = this.corrections.has(item) ? (this.corrections.get(item) as i32) : this.variables.first(item);
    if (this.occurrences.has(first)) return this.occurrences.get(first) as Node[];

    const nodes: Node[] = [];
    for (let entry = first; entry !== 0; entry = this.variables.next(entry))
      addIfVariable(nodes, this.variables.itemOf(entry));
    this.occurrences.set(first, nodes);
    return nodes;
  }

  namesIn(node: Node): Node[] {
    const names: Node[] = [];
    for (let item = node.order, end = after(item); item < end; item = following(item)) {
      // `<this.Key />` starts with an identifier.
      if (isIdentifier(item)) names.push(new SwcNode(isJsxThis(item) ? Kind.This : Kind.Identifier, item));
      else if (isThis(item)) names.push(new SwcNode(Kind.This, item));
    }
    return names;
  }

  enclosing(node: Node): Node | null {
    const owner = enclosingOf(node.order);
    return owner === absent() ? null : nodeOf(owner);
  }

  sourceOf(node: Node): string | null {
    const span = ownSpan(node.order);
    // In a legacy decorator only a member's key keeps its span. That is enough to read what follows a callee.
    const key = firstOfPair(span) === 0 && node.kind !== Kind.Function ? firstSpanIn(node.order) : NONE;
    if (key !== NONE) {
      return fetchSource(firstOfPair(key), secondOfPair(node.kind === Kind.Call ? spanAround(node.order) : key));
    }
    return fetchSource(firstOfPair(span), secondOfPair(span));
  }

  runsFirst(): boolean {
    return false;
  }

  private correct(identifiers: i32[], variables: i32[]): void {
    for (let i = 0; i < identifiers.length; i++) {
      this.corrections.set(identifiers[i], variables[i]);
      if (!this.occurrences.has(variables[i])) this.occurrences.set(variables[i], []);
      addIfVariable(this.occurrences.get(variables[i]) as Node[], identifiers[i]);
    }
  }

  /** Sorts all the variables of one namespace at once, so that the work stays linear. */
  private inNamespace(variable: Node): Node[] {
    const first = this.variables.first(field(variable.order, Member.Object));
    if (!this.namespaces.has(first)) {
      const byName = new Map<string, Node[]>();
      for (let entry = first; entry !== 0; entry = this.variables.next(entry)) {
        const member = parentOf(this.variables.itemOf(entry));
        const declared = declarationExportedAs(member);
        if (declared !== NONE) {
          const name = nodeOf(identifierAt(declared));
          byName.set(name.text(), this.occurrencesOf(name).slice(0));
        }
        if (declared !== NONE || !isNamespaceVariable(member)) continue;
        const node = new SwcNode(Kind.Identifier, member);
        if (!byName.has(node.text())) byName.set(node.text(), []);
        (byName.get(node.text()) as Node[]).push(node);
      }
      this.namespaces.set(first, byName);
    }
    const known = this.namespaces.get(first) as Map<string, Node[]>;
    return known.has(variable.text()) ? (known.get(variable.text()) as Node[]) : [];
  }
}

function addIfVariable(nodes: Node[], identifier: i32): void {
  if (roleOf(identifier) !== Role.None) nodes.push(nodeOf(identifierAt(identifier)));
}

/** The node whose value this byte string is. Null in a place where no module is ever named, such as JSX text. */
function stringAround(value: i32): Node | null {
  const literal = parentOf(value);
  const tags = tagCount(literal);
  if (lastTag(literal) === LiteralTag.String && tagAt(literal, tags - 2) === ExpressionTag.Literal)
    return nodeOf(expressionAt(literal, tags - 2));
  const template = parentOf(parentOf(parentOf(literal)));
  if (tags === 0 && !isString(literal) && lastTag(template) === ExpressionTag.Template) {
    const node = nodeOf(expressionAt(template, tagCount(template) - 1));
    return node.kind === Kind.String ? node : null;
  }
  const isSource = tags === 0 && declarationAround(parentOf(literal)) !== NONE;
  return isSource ? new SwcNode(checked(isString(literal), Kind.String), literal) : null;
}

/** `super(…)` and an empty `{}` in JSX are written just as `this` is, so the place decides. */
function isThis(item: i32): boolean {
  if (lastTag(item) === ExpressionTag.MetaProperty) return unsignedOf(field(item, Meta.Kind)) === MetaKind.NewTarget;
  if (lastTag(item) !== ExpressionTag.This || !isPair(item)) return false;
  const holder = parentOf(item);
  if (tagCount(item) > 1) return true;
  return !isTagged(holder, ExpressionTag.Call, Call.Size) && !isTagged(holder, JsxContainer.Tag, JsxContainer.Size);
}

function isJsxThis(identifier: i32): boolean {
  return (
    lastTag(identifier) !== ExpressionTag.Identifier &&
    !isBinding(parentOf(identifier)) &&
    stringOf(field(identifier, Identifier.Name)) === "this"
  );
}
