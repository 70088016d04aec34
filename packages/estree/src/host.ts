// The trees of Babel, Oxc, ESLint and typescript-eslint are dialects of ESTree. This package reads them field by field.

export interface HostNode {
  type: string;
  start?: number | null;
  end?: number | null;
  range?: readonly [number, number];
}

/** For each type of node, the fields that hold its children. */
export type VisitorKeys = Readonly<Record<string, readonly string[] | undefined>>;

export function field<T = HostNode | null | undefined>(node: HostNode, name: string): T {
  return (node as unknown as Record<string, T>)[name];
}

/** Undefined for a node that a plugin has made. typescript-eslint gives only a `range`. */
export function startOf(node: HostNode): number | undefined {
  return node.start ?? node.range?.[0];
}

export function endOf(node: HostNode): number | undefined {
  return node.end ?? node.range?.[1];
}

/** `cov_x().s[0]++`, which istanbul adds for coverage when it runs before the macro. */
export function isCounter(node: HostNode | null | undefined): boolean {
  if (node?.type === "ExpressionStatement") return isCounter(field(node, "expression"));
  if (node?.type !== "UpdateExpression" || startOf(node) !== undefined) return false;
  let root = field<HostNode>(node, "argument");
  while (root.type === "MemberExpression") root = field(root, "object");
  return root.type === "CallExpression" && /^cov_/.test(field<string>(field(root, "callee"), "name"));
}

export function isClass({ type }: HostNode): boolean {
  return type === "ClassDeclaration" || type === "ClassExpression";
}
