// Outside strict mode, a function in a block is also assigned to a `var` of its name (ECMAScript, Annex B).
import { field, type HostNode, isClass } from "./host";
import type { TreeNode } from "./node";
import { Scope } from "./scope";

/** Of the identifiers of one name, those that name such a function, each with the scope of its `var`. */
export function escapingFunctions(identifiers: TreeNode[]): Map<TreeNode, Scope> {
  const escaping = new Map<TreeNode, Scope>();
  let barriers: Set<TreeNode["target"]> | undefined;
  for (const identifier of identifiers) {
    if (!namesBlockFunction(identifier) || isStrict(identifier.up as TreeNode)) continue;
    barriers ??= new Set(identifiers.filter(forbidsVar).map(({ target }) => target));
    const block = identifier.target as Scope;
    // The last to be asked is the scope of the parameters.
    const beyond = block.hoistsTo.outer?.outer;
    let scope = block.outer;
    while (scope !== beyond && !barriers.has(scope)) scope = scope?.outer;
    if (scope === beyond) escaping.set(identifier, block.hoistsTo);
  }
  return escaping;
}

function namesBlockFunction({ key, up, target }: TreeNode): boolean {
  if (key !== "id" || up?.host.type !== "FunctionDeclaration") return false;
  const { hoistsTo } = target as Scope;
  return hoistsTo !== target && !field(up.host, "async") && !field(up.host, "generator");
}

/** Whether the identifier is declared in a way that leaves no room for a `var` of its name. */
function forbidsVar(identifier: TreeNode): boolean {
  if (!(identifier.target instanceof Scope) || identifier.key === "param") return false;
  let declared = identifier;
  while (declared.up?.target === identifier.target) declared = declared.up;
  const { host } = declared.up as TreeNode;
  if (declared.key === "id") return host.type === "ClassDeclaration";
  return declared.key !== "declarations" || field<string>(host, "kind") !== "var";
}

/** Whether the code around the node is strict. */
function isStrict(node: TreeNode): boolean {
  for (let around = node.up; around; around = around.up) {
    const { host } = around;
    if (isClass(host) || field<string>(host, "sourceType") === "module" || saysUseStrict(host)) return true;
  }
  return false;
}

function saysUseStrict(node: HostNode): boolean {
  if (node.type !== "Program" && node.type !== "BlockStatement") return false;
  for (const statement of field<HostNode[] | undefined>(node, "directives") ?? field<HostNode[]>(node, "body")) {
    const text =
      statement.type === "Directive"
        ? field<string>(field(statement, "value"), "value")
        : field<string | null | undefined>(statement, "directive");
    if (typeof text !== "string") return false;
    if (text === "use strict") return true;
  }
  return false;
}
