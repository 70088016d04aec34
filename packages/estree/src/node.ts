import { Kind, Node, Part, Trait } from "@pathof/core";
import { field, type HostNode, isCounter, isTypeOnly } from "./host";
import { kindOf } from "./kinds";
import type { Scope } from "./scope";

export class TreeNode extends Node {
  /** In source order, without types. */
  readonly children: TreeNode[] = [];
  /** Set on an identifier: where to look its name up. */
  scope: Scope | undefined = undefined;
  binds = false;

  /** The node is `up.host[key]`, or `up.host[key][index]` where the index is not negative. */
  constructor(
    readonly host: HostNode,
    readonly up: TreeNode | undefined,
    readonly key: string,
    readonly index: number,
  ) {
    super(kindOf(host, up?.host, key), -1);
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
        return this.binds;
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

function placeholder(kind: Kind): TreeNode {
  const node = new TreeNode({ type: "" }, undefined, "", -1);
  node.kind = kind;
  return node;
}

const ABSENT: TreeNode = placeholder(Kind.Other);
const HOLE: TreeNode = placeholder(Kind.Hole);
