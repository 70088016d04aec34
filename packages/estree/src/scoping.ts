// Which nodes open a scope, and which declare a name in one. Babel's own answer goes stale when another plugin rewrites
// a function, and Oxc's parser gives none, so every engine uses this one.
import { field, type HostNode, isClass } from "./host";
import { scopeOfNamespace } from "./namespaces";
import { Scope } from "./scope";

/** Marks a pattern that assigns to existing variables. */
const ASSIGNED = "assigned";

/** The scope in which a pattern declares its names. A declaration has one only if that is not the scope around it. */
export type Target = Scope | typeof ASSIGNED | undefined;

/** The scope that the node opens for its children, or `outer` if it opens none. */
export function scopeInside(node: HostNode, parent: HostNode | undefined, own: Target, outer: Scope): Scope {
  switch (node.type) {
    case "BlockStatement":
      return new Scope(outer, field(parent as HostNode, "params") !== undefined);
    case "StaticBlock":
      return new Scope(outer, true);
    case "FunctionExpression":
      // Its own name lies between its parameters and what is around it.
      return new Scope(field(node, "id") ? new Scope(outer, false) : outer, false);
    case "FunctionDeclaration":
      // In sloppy code, `if (a) function f() {}` counts as a block.
      return new Scope(parent?.type === "IfStatement" ? new Scope(outer, false) : outer, false);
    case "ArrowFunctionExpression":
    case "ObjectMethod":
    case "ClassMethod":
    case "ClassPrivateMethod":
    case "TSDeclareMethod":
    case "TSEmptyBodyFunctionExpression":
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "SwitchStatement":
    case "CatchClause":
    case "ClassExpression":
      return new Scope(outer, false);
    case "TSEnumDeclaration":
      return new Scope(outer, false, homeOf(own, outer).membersOf("enum", field(field(node, "id"), "name")));
    case "TSModuleDeclaration":
      return scopeOfNamespace(node, homeOf(own, outer), outer);
    default:
      return outer;
  }
}

/** Whether this field of a node that opens a scope is still evaluated outside it. */
export function staysOutside(key: string): boolean {
  return key === "discriminant" || key === "key" || key === "decorators";
}

/** Where such a field is evaluated. For the decorators of a parameter, that is outside the whole method. */
export function scopeOutside(node: HostNode, own: Target, outer: Scope): Scope {
  const isDecoratedParameter = own === outer && !isClass(node) && field(node, "key") === undefined;
  return isDecoratedParameter ? (outer.outer as Scope) : outer;
}

/** What the node's field binds. `own` is the node's own target, `outer` and `inner` the scopes around and inside it. */
export function targetOf(node: HostNode, key: string, own: Target, outer: Scope, inner: Scope): Target {
  switch (key) {
    case "id":
      if (node.type === "FunctionExpression" || node.type === "FunctionDeclaration") return own ?? inner.outer;
      if (node.type === "ClassExpression") return inner;
      return node.type === "TSEnumMember" || field(node, "isExport") ? (outer.members ?? outer) : homeOf(own, outer);
    case "declarations":
      return homeOf(own, field<string>(node, "kind") === "var" ? outer.hoistsTo : outer);
    case "declaration":
      return outer.members;
    case "body":
      // Babel reads `namespace A.B {}` as a namespace whose body is another.
      return node.type === "TSModuleDeclaration" ? inner.members : undefined;
    case "params":
    case "param":
      return inner;
    case "local":
      return node.type === "ExportSpecifier" ? undefined : outer;
    case "left":
      if (node.type === "AssignmentPattern" || node.type === "TSQualifiedName") return own;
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

/** Where a declaration puts its name. */
export function homeOf(own: Target, outer: Scope): Scope {
  return own instanceof Scope ? own : outer;
}
