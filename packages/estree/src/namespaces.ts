// TypeScript's namespaces and ambient declarations, which put names in a scope without an identifier in the view.
import { hasValues, isAmbient } from "./erased";
import { field, type HostNode } from "./host";
import { Scope } from "./scope";

/** The scope of a namespace's block. `A.B` is a `B` that `A` exports. `home` is where the first name is declared. */
export function scopeOfNamespace(namespace: HostNode, home: Scope, outer: Scope): Scope {
  let inner = outer;
  let owner = home;
  for (const name of namesOf(field(namespace, "id"))) {
    owner.declare(name);
    owner = owner.membersOf("namespace", name);
    inner = new Scope(inner, true, owner);
  }
  return inner;
}

/** A statement with `declare` leaves no code, but the variables that it promises still hide those further out. */
export function declareAmbient(statement: HostNode, scope: Scope): void {
  const exported = field(statement, "declaration");
  if (isAmbient(exported ?? statement)) declareIn(exported ? (scope.members ?? scope) : scope, statement);
}

function declareIn(home: Scope, node: HostNode): void {
  if (!hasValues(node)) return;
  switch (node.type) {
    case "ExportNamedDeclaration":
      return declareIn(home, field(node, "declaration"));
    case "VariableDeclaration":
      return field<HostNode[]>(node, "declarations").forEach(declarator => declareIn(home, declarator));
    case "TSModuleBlock":
      return field<HostNode[]>(node, "body").forEach(statement => declareIn(home, statement));
    case "TSModuleDeclaration": {
      // What `declare global` and `declare module "name"` hold belongs elsewhere.
      const isNamespace = field<string>(node, "kind") !== "global" && !field(field(node, "id"), "value");
      if (isNamespace) declareIn(scopeOfNamespace(node, home, home).members as Scope, field(node, "body"));
      return;
    }
    default: {
      const id = field(node, "id");
      if (id) home.declare(field(id, "name"));
    }
  }
}

function namesOf(id: HostNode): string[] {
  return id.type === "TSQualifiedName"
    ? [...namesOf(field(id, "left")), ...namesOf(field(id, "right"))]
    : [field<string>(id, "name")];
}
