import { Kind, type Node, Syntax } from "@pathof/core";
import { endOf, field, type HostNode, isClass, startOf, type VisitorKeys } from "./host";
import { Mentions } from "./mentions";
import { rootOf, type TreeNode, walk } from "./node";
import { Variables } from "./variables";

export class TreeSyntax extends Syntax {
  private readonly mentions: Mentions;
  private readonly variables: Variables;

  /** `source` is for a tree that is just as it was parsed. */
  constructor(
    program: HostNode,
    visitorKeys: VisitorKeys,
    private readonly source?: string,
  ) {
    super();
    this.mentions = new Mentions(rootOf(program, visitorKeys), source);
    this.variables = new Variables(this.mentions);
  }

  stringsEqualTo(text: string): Node[] {
    return this.mentions.of(text).filter(({ kind }) => kind === Kind.String);
  }

  occurrencesOf(identifier: Node): Node[] {
    return this.variables.occurrencesOf(identifier as TreeNode);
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
      // A member does not run its own decorators, nor those of its parameters.
      inDecorator ||= child.key === "decorators" && !isClass(owner.host);
      if (!runsCode(owner)) continue;
      if (!inDecorator && (child.key !== "key" || owner.kind === Kind.Initializer)) return owner;
      inDecorator = false;
    }
    return null;
  }

  sourceOf(node: Node): string | null {
    const { host } = node as TreeNode;
    if (node.kind !== Kind.Identifier) return this.source?.slice(startOf(host), endOf(host)) ?? null;
    return field<{ identifierName?: string } | undefined>(host, "loc")?.identifierName ?? null;
  }
}

/** In Oxc's tree a method holds a function, where in Babel's it is one. The method stands for both. */
function runsCode(node: TreeNode): boolean {
  if (node.kind === Kind.Method || node.kind === Kind.Initializer) return true;
  const isMethodBody =
    node.key === "value" && (node.up?.kind === Kind.Method || node.up?.host.type === "MethodDefinition");
  return node.kind === Kind.Function && !isMethodBody;
}
