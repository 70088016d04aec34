import { Kind, type Node, Syntax } from "@pathof/core";
import { field, holdsTypes, type HostNode, isTypeOnly, type VisitorKeys } from "./host";
import { TreeNode } from "./node";
import { Scope, scopeInside, staysOutside, type Target, targetOf } from "./scope";

interface Visit {
  node: TreeNode;
  scope: Scope;
  target: Target;
}

export class TreeSyntax extends Syntax {
  private readonly strings: TreeNode[] = [];
  private readonly identifiers = new Map<string, TreeNode[]>();
  private readonly variables = new Map<Node, TreeNode[]>();

  /** Walks the program once, without recursion: how deep a user's code nests is not ours to limit. */
  constructor(
    program: HostNode,
    private readonly visitorKeys: VisitorKeys,
  ) {
    super();
    const root = new TreeNode(program, undefined, "", -1);
    const pending: Visit[] = [{ node: root, scope: new Scope(undefined, true), target: undefined }];
    for (let order = 0, visit; (visit = pending.pop()); order++) {
      const { node } = visit;
      node.order = order;
      if (node.kind === Kind.Identifier) this.noteIdentifier(visit);
      else if (node.kind === Kind.String) this.strings.push(node);
      this.queueChildren(visit, pending);
    }
  }

  stringsEqualTo(text: string): Node[] {
    return this.strings.filter(node => node.text() === text);
  }

  occurrencesOf(identifier: Node): Node[] {
    if (!this.variables.has(identifier)) this.resolve(identifier.text());
    return this.variables.get(identifier) ?? [];
  }

  namesIn(node: Node): Node[] {
    const names: Node[] = [];
    const pending = [node as TreeNode];
    for (let next; (next = pending.pop());) {
      if (next.kind === Kind.Identifier || next.kind === Kind.This) names.push(next);
      for (let i = next.children.length - 1; i >= 0; i--) pending.push(next.children[i]);
    }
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
    return field<{ identifierName?: string } | undefined>((node as TreeNode).host, "loc")?.identifierName ?? null;
  }

  private noteIdentifier({ node, scope, target }: Visit): void {
    const name = node.text();
    node.scope = scope;
    node.binds = target !== undefined;
    if (target instanceof Scope) {
      target.declare(name);
      node.scope = target;
    }
    const known = this.identifiers.get(name);
    if (known) known.push(node);
    else this.identifiers.set(name, [node]);
  }

  private queueChildren({ node, scope, target }: Visit, pending: Visit[]): void {
    const { host, children } = node;
    const parent = node.up?.host;
    const inner = scopeInside(host, parent, scope);
    for (const key of this.visitorKeys[host.type] ?? []) {
      const value = field<HostNode | (HostNode | null)[] | null | undefined>(host, key);
      if (!value || holdsTypes(key) || namesNoVariable(node, key)) continue;
      if (!Array.isArray(value)) {
        if (!isTypeOnly(value)) children.push(new TreeNode(value, node, key, -1));
        continue;
      }
      for (let index = 0; index < value.length; index++) {
        const item = value[index];
        if (item && !isTypeOnly(item)) children.push(new TreeNode(item, node, key, index));
      }
    }
    for (let i = children.length - 1; i >= 0; i--) {
      const child = children[i];
      pending.push({
        node: child,
        scope: staysOutside(child.key) ? scope : inner,
        target: targetOf(host, child.key, target, parent, scope, inner),
      });
    }
  }

  /** Sorts all identifiers of one name into their variables at once, so that the work stays linear. */
  private resolve(name: string): void {
    const byScope = new Map<Scope | undefined, TreeNode[]>();
    for (const identifier of this.identifiers.get(name) ?? []) {
      const scope = Scope.owning(name, identifier.scope);
      const occurrences = byScope.get(scope) ?? [];
      occurrences.push(identifier);
      byScope.set(scope, occurrences);
      this.variables.set(identifier, occurrences);
    }
  }
}

/** A re-export's specifiers name another module's exports, and a closing tag repeats the opening one. */
function namesNoVariable(node: TreeNode, key: string): boolean {
  return key === "closingElement" || (key === "specifiers" && node.kind === Kind.Reexport);
}

/** In Oxc's tree a method holds a function, where in Babel's it is one. The method stands for both. */
function runsCode(node: TreeNode): boolean {
  if (node.kind === Kind.Method || node.kind === Kind.Initializer) return true;
  const isMethodBody =
    node.key === "value" && (node.up?.kind === Kind.Method || node.up?.host.type === "MethodDefinition");
  return node.kind === Kind.Function && !isMethodBody;
}
