export class Scope {
  private names: Set<string> | undefined = undefined;
  private merged: Map<string, Scope> | undefined = undefined;
  /** Where a `var` in this scope is declared. */
  readonly hoistsTo: Scope;

  /** `members` is for one block of a namespace or an enum: the names that it shares with the other blocks. */
  constructor(
    readonly outer: Scope | undefined,
    takesVars: boolean,
    readonly members?: Scope,
  ) {
    this.hoistsTo = takesVars || !outer ? this : outer.hoistsTo;
  }

  declare(name: string): void {
    (this.names ??= new Set()).add(name);
  }

  /** The members of all that this scope declares by that name. An enum and a namespace do not see each other's. */
  membersOf(kind: "namespace" | "enum", name: string): Scope {
    const key = `${kind} ${name}`;
    let members = (this.merged ??= new Map()).get(key);
    if (!members) this.merged.set(key, (members = new Scope(undefined, false)));
    return members;
  }

  /** Undefined for a global. */
  static owning(name: string, from: Scope | undefined): Scope | undefined {
    for (let scope = from; scope; scope = scope.outer) {
      if (scope.names?.has(name)) return scope;
      if (scope.members?.names?.has(name)) return scope.members;
    }
    return undefined;
  }
}
