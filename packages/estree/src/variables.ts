// Which identifiers are the same variable.
import { Kind } from "@pathof/core";
import type { Mentions } from "./mentions";
import type { TreeNode } from "./node";
import { Scope } from "./scope";
import { escapingFunctions } from "./sloppy";

export class Variables {
  private readonly known = new Map<TreeNode, TreeNode[]>();

  constructor(private readonly mentions: Mentions) {}

  occurrencesOf(identifier: TreeNode): TreeNode[] {
    if (!this.known.has(identifier)) this.resolve(identifier.text());
    return this.known.get(identifier) ?? [];
  }

  /** Sorts all identifiers of one name into their variables at once, so that the work stays linear. */
  private resolve(name: string): void {
    const identifiers = this.mentions.of(name).filter(({ kind }) => kind === Kind.Identifier);
    const escaping = escapingFunctions(identifiers);
    for (const scope of escaping.values()) scope.declare(name);

    const byScope = new Map<Scope | undefined, TreeNode[]>();
    const add = (identifier: TreeNode, scope: Scope | undefined): TreeNode[] => {
      let occurrences = byScope.get(scope);
      if (!occurrences) byScope.set(scope, (occurrences = []));
      occurrences.push(identifier);
      return occurrences;
    };
    for (const identifier of identifiers) {
      const { target, scope } = identifier;
      this.known.set(identifier, add(identifier, target instanceof Scope ? target : Scope.owning(name, scope)));
      if (escaping.has(identifier)) add(identifier, escaping.get(identifier));
    }
  }
}
