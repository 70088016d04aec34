import { Kind, Node, Part, Trait } from "@pathof/core";
import { holdsTypes, isTypeOnly } from "./erased";
import { field, type HostNode, isCounter, startOf, type VisitorKeys } from "./host";
import { kindOf } from "./kinds";
import { declareAmbient } from "./namespaces";
import { Scope } from "./scope";
import { homeOf, scopeInside, scopeOutside, staysOutside, type Target, targetOf } from "./scoping";

const ORDERS_PER_OFFSET = 2 ** 20;

export class TreeNode extends Node {
  private known: TreeNode[] | undefined = undefined;

  /**
   * The node is `up.host[key]`, or `up.host[key][index]` where the index is not negative.
   * `scope` is the one around it, and `target` where it declares its names.
   */
  constructor(
    readonly host: HostNode,
    readonly up: TreeNode | undefined,
    readonly key: string,
    readonly index: number,
    readonly scope: Scope,
    readonly target: Target,
    private readonly visitorKeys: VisitorKeys,
  ) {
    super(kindOf(host, up?.host, key), orderOf(host, up));
    // An enum's member is a variable even if it is written as a string.
    if (target instanceof Scope && (this.kind === Kind.Identifier || this.kind === Kind.String))
      target.declare(this.text());
  }

  /** In source order, without types. They are made when first asked for. */
  get children(): TreeNode[] {
    return (this.known ??= this.makeChildren());
  }

  parent(): Node {
    return this.up ?? ABSENT;
  }

  part(part: Part): Node {
    switch (part) {
      case Part.Inner:
        return this.children.at(-1) ?? ABSENT;
      case Part.Left:
        return this.child("left");
      case Part.Right:
        return this.child("right");
      case Part.Object:
        return this.child("object");
      case Part.Key:
        return this.child(this.kind === Kind.Member ? "property" : "key");
      case Part.Callee:
        return this.child("callee");
      case Part.Name:
        return this.child(field(this.host, "local") ? "local" : "id");
      case Part.Value:
        return this.child(this.kind === Kind.Declarator ? "init" : "value");
      case Part.Body:
        return this.child("body");
    }
  }

  items(): Node[] {
    switch (this.kind) {
      case Kind.Call:
        return this.list("arguments");
      case Kind.Array:
        return this.elements();
      case Kind.Function:
        return this.list("params").filter(({ host }) => field<string>(host, "name") !== "this");
      case Kind.Block:
        return this.children.filter(({ host }) => host.type !== "EmptyStatement" && !isCounter(host));
      case Kind.Import:
        return this.host.type === "ImportDeclaration" ? this.list("specifiers") : [this.asNamespace()];
      default:
        return this.list("properties");
    }
  }

  has(trait: Trait): boolean {
    switch (trait) {
      case Trait.Binds:
        return this.target !== undefined;
      case Trait.Read:
        return this.target === undefined && !this.isInvokedOrDeleted();
      case Trait.Computed:
        return Boolean(field(this.host, "computed"));
      case Trait.Arrow:
        return this.host.type === "ArrowFunctionExpression";
      case Trait.Async:
        return Boolean(field(this.host, "async"));
      case Trait.Generator:
        return Boolean(field(this.host, "generator"));
      case Trait.Const:
        return this.up !== undefined && field<string>(this.up.host, "kind") === "const";
      case Trait.Exported:
        return this.up?.up?.host.type === "ExportNamedDeclaration";
      case Trait.Empty:
        return field<HostNode[] | undefined>(this.host, "specifiers")?.every(isTypeOnly) ?? false;
    }
  }

  text(): string {
    const { host } = this;
    switch (this.kind) {
      case Kind.String:
        return host.type === "TemplateLiteral"
          ? field<{ cooked: string }>(field<HostNode[]>(host, "quasis")[0], "value").cooked
          : field(host, "value");
      case Kind.PrivateName:
        return `#${field<string>(field(host, "id") ?? host, "name")}`;
      case Kind.Binary:
        return field(host, "operator");
      case Kind.Specifier:
        return host.type === "ImportSpecifier" ? this.child("imported").text() : "default";
      default:
        return field(host, "name");
    }
  }

  number(): number {
    return field(this.host, "value");
  }

  private isInvokedOrDeleted(): boolean {
    const { up, key } = this;
    if (up?.kind === Kind.Wrapper) return up.isInvokedOrDeleted();
    if (key === "argument") return field<string | undefined>(up!.host, "operator") === "delete";
    return key === "tag" || up?.host.type === (key === "callee" ? "NewExpression" : "Decorator");
  }

  private makeChildren(): TreeNode[] {
    const { host, scope, visitorKeys } = this;
    const inner = scopeInside(host, this.up?.host, this.target, scope);
    const children: TreeNode[] = [];
    for (const key of visitorKeys[host.type] ?? []) {
      const value = field<HostNode | (HostNode | null)[] | null | undefined>(host, key);
      // A closing tag repeats the opening one, and a re-export's specifiers name another module's variables.
      if (!value || holdsTypes(key) || key === "closingElement") continue;
      if (key === "specifiers" && this.kind === Kind.Reexport) continue;

      const around = staysOutside(key) ? scopeOutside(host, this.target, scope) : inner;
      const target = targetOf(host, key, this.target, scope, inner);
      const isList = Array.isArray(value);
      for (let i = 0; i < (isList ? value.length : 1); i++) {
        const child = isList ? value[i] : value;
        if (!child) continue;
        if (isTypeOnly(child)) declareAmbient(child, homeOf(target, around));
        else children.push(new TreeNode(child, this, key, isList ? i : -1, around, target, visitorKeys));
      }
    }
    return children;
  }

  private child(key: string): TreeNode {
    return this.children.find(child => child.key === key) ?? ABSENT;
  }

  private list(key: string): TreeNode[] {
    return this.children.filter(child => child.key === key);
  }

  private elements(): Node[] {
    const elements = field<unknown[]>(this.host, "elements").map((): Node => HOLE);
    for (const child of this.children) elements[child.index] = child;
    return elements;
  }

  /** `import name = require(…)` is its own specifier. */
  private asNamespace(): Node {
    const specifier = placeholder(Kind.NamespaceSpecifier);
    specifier.children.push(this.child("id"));
    return specifier;
  }
}

/** A node that starts where its parent does comes just after it. A decorator can start before its parent. */
function orderOf(host: HostNode, up: TreeNode | undefined): number {
  const first = (startOf(host) ?? 0) * ORDERS_PER_OFFSET;
  if (up === undefined || first > up.order) return first;
  return up.order - first < ORDERS_PER_OFFSET ? up.order + 1 : first + ORDERS_PER_OFFSET / 2;
}

export function rootOf(program: HostNode, visitorKeys: VisitorKeys): TreeNode {
  return new TreeNode(program, undefined, "", -1, new Scope(undefined, true), undefined, visitorKeys);
}

/** Visits the node, then those of its children that `enters`. No recursion: how deep code nests is not ours to limit. */
export function walk(from: TreeNode, visit: (node: TreeNode) => void, enters?: (node: TreeNode) => boolean): void {
  const pending = [from];
  for (let node; (node = pending.pop());) {
    visit(node);
    const { children } = node;
    for (let i = children.length - 1; i >= 0; i--) if (!enters || enters(children[i])) pending.push(children[i]);
  }
}

function placeholder(kind: Kind): TreeNode {
  const node = rootOf({ type: "" }, {});
  node.kind = kind;
  return node;
}

const ABSENT: TreeNode = placeholder(Kind.Other);
const HOLE: TreeNode = placeholder(Kind.Hole);
