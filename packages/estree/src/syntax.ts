import { Kind, type Node, Syntax } from "@pathof/core";
import { field, type HostNode, type VisitorKeys } from "./host";
import { Mentions } from "./mentions";
import { rootOf, type TreeNode, walk } from "./node";
import { Scope } from "./scope";

export class TreeSyntax extends Syntax {
  private readonly mentions: Mentions;
  private readonly variables = new Map<Node, TreeNode[]>();

  /** `source` is for a tree that is just as it was parsed. */
  constructor(
    program: HostNode,
    visitorKeys: VisitorKeys,
    private readonly source?: string,
  ) {
    super();
    this.mentions = new Mentions(rootOf(program, visitorKeys), source);
  }

  stringsEqualTo(text: string): Node[] {
    return this.mentions.of(text).filter(({ kind }) => kind === Kind.String);
  }

  occurrencesOf(identifier: Node): Node[] {
    if (!this.variables.has(identifier)) this.resolve(identifier.text());
    return this.variables.get(identifier) ?? [];
  }

  namesIn(node: Node): Node[] {
    const names: Node[] = [];
    walk(node as TreeNode, each => (each.kind === Kind.Identifier || each.kind === Kind.This) && names.push(each));
    return names;
  }

  enclosing(node: Node): Node | null {
    let inDecorator = false;
    for (let child = node as TreeNode; child.up; child = child.up) {
      const owner = child.up;
      inDecorator ||= child.key === "decorators";
      if (!runsCode(owner)) continue;
      if (!inDecorator && (child.key !== "key" || owner.kind === Kind.Initializer)) return owner;
      inDecorator = false;
    }
    return null;
  }

  sourceOf(node: Node): string | null {
    const { host } = node as TreeNode;
    if (node.kind !== Kind.Identifier) return this.source?.slice(host.start as number, host.end as number) ?? null;
    return field<{ identifierName?: string } | undefined>(host, "loc")?.identifierName ?? null;
  }

  /** Sorts all identifiers of one name into their variables at once, so that the work stays linear. */
  private resolve(name: string): void {
    const byScope = new Map<Scope | undefined, TreeNode[]>();
    for (const identifier of this.mentions.of(name)) {
      if (identifier.kind !== Kind.Identifier) continue;
      const scope = identifier.target instanceof Scope ? identifier.target : Scope.owning(name, identifier.scope);
      const occurrences = byScope.get(scope) ?? [];
      occurrences.push(identifier);
      byScope.set(scope, occurrences);
      this.variables.set(identifier, occurrences);
    }
  }
}

/** In Oxc's tree a method holds a function, where in Babel's it is one. The method stands for both. */
function runsCode(node: TreeNode): boolean {
  if (node.kind === Kind.Method || node.kind === Kind.Initializer) return true;
  const isMethodBody =
    node.key === "value" && (node.up?.kind === Kind.Method || node.up?.host.type === "MethodDefinition");
  return node.kind === Kind.Function && !isMethodBody;
}
