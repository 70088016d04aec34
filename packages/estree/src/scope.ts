// Which declaration a name refers to. Babel's own answer goes stale when another plugin rewrites a function, and Oxc's
// parser gives none, so both engines use this one.
import { field, type HostNode, isFunction } from "./host";

export class Scope {
  private names: Set<string> | undefined = undefined;
  /** Where a `var` in this scope is declared. */
  readonly hoistsTo: Scope;

  constructor(
    readonly outer: Scope | undefined,
    takesVars: boolean,
  ) {
    this.hoistsTo = takesVars || !outer ? this : outer.hoistsTo;
  }

  declare(name: string): void {
    (this.names ??= new Set()).add(name);
  }

  /** Undefined for a global. */
  static owning(name: string, from: Scope | undefined): Scope | undefined {
    for (let scope = from; scope; scope = scope.outer) if (scope.names?.has(name)) return scope;
    return undefined;
  }
}

/** Marks a pattern that assigns to existing variables. */
const ASSIGNED = "assigned";

/** The scope in which a pattern declares its names, if it is a pattern. */
export type Target = Scope | typeof ASSIGNED | undefined;

/** The scope that the node opens for its children, or `outer` if it opens none. */
export function scopeInside(node: HostNode, parent: HostNode | undefined, outer: Scope): Scope {
  switch (node.type) {
    case "BlockStatement":
      return new Scope(outer, parent !== undefined && isFunction(parent.type));
    case "StaticBlock":
    case "TSModuleBlock":
      return new Scope(outer, true);
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "SwitchStatement":
    case "CatchClause":
    case "ClassExpression":
    case "TSEnumDeclaration":
      return new Scope(outer, false);
    default:
      return isFunction(node.type) ? new Scope(outer, false) : outer;
  }
}

/** Whether this field of a node that opens a scope is still evaluated outside it. */
export function staysOutside(key: string): boolean {
  return key === "discriminant" || key === "key" || key === "decorators";
}

/** What the node's field binds. `own` is the node's own target, `outer` and `inner` the scopes around and inside it. */
export function targetOf(
  node: HostNode,
  key: string,
  own: Target,
  parent: HostNode | undefined,
  outer: Scope,
  inner: Scope,
): Target {
  switch (key) {
    case "id":
      if (node.type === "VariableDeclarator")
        return parent && field<string>(parent, "kind") === "var" ? outer.hoistsTo : outer;
      return node.type === "FunctionExpression" || node.type === "ClassExpression" ? inner : outer;
    case "params":
    case "param":
      return inner;
    case "local":
      return node.type === "ExportSpecifier" ? undefined : outer;
    case "left":
      if (node.type === "AssignmentPattern") return own;
      return node.type === "AssignmentExpression" || node.type.startsWith("For") ? ASSIGNED : undefined;
    case "argument":
      return node.type === "UpdateExpression" ? ASSIGNED : own;
    case "elements":
    case "properties":
    case "value":
    case "parameter":
    case "expression":
      return own;
    default:
      return undefined;
  }
}
