// Babel's tree and Oxc's are two dialects of ESTree. This package reads both, field by field.

export interface HostNode {
  type: string;
  start?: number | null;
  end?: number | null;
}

/** For each type of node, the fields that hold its children. */
export type VisitorKeys = Readonly<Record<string, readonly string[] | undefined>>;

export function field<T = HostNode | null | undefined>(node: HostNode, name: string): T {
  return (node as unknown as Record<string, T>)[name];
}

const TYPE_FIELDS = new Set([
  "typeAnnotation",
  "typeParameters",
  "typeArguments",
  "superTypeParameters",
  "superTypeArguments",
  "returnType",
  "implements",
  "predicate",
]);

const TYPE_NODES =
  /^(TS(Interface|TypeAlias|Declare|Abstract|IndexSignature|NamespaceExport)|Declare|(TypeAlias|OpaqueType|InterfaceDeclaration)$)/;
const typeNodes = new Map<string, boolean>();

export function holdsTypes(fieldName: string): boolean {
  return TYPE_FIELDS.has(fieldName);
}

/** Whether the node is gone once types are stripped. */
export function isTypeOnly(node: HostNode): boolean {
  let known = typeNodes.get(node.type);
  if (known === undefined) typeNodes.set(node.type, (known = TYPE_NODES.test(node.type)));
  if (known || field(node, "declare")) return true;
  const importKind = field<string | undefined>(node, "importKind");
  return importKind === "type" || importKind === "typeof" || field<string | undefined>(node, "exportKind") === "type";
}

/** `cov_x().s[0]++`, which istanbul adds for coverage when it runs before the macro. */
export function isCounter(node: HostNode | null | undefined): boolean {
  if (node?.type === "ExpressionStatement") return isCounter(field(node, "expression"));
  if (node?.type !== "UpdateExpression" || typeof node.start === "number") return false;
  let root = field<HostNode>(node, "argument");
  while (root.type === "MemberExpression") root = field(root, "object");
  return root.type === "CallExpression" && /^cov_/.test(field<string>(field(root, "callee"), "name"));
}

export function isFunction(type: string): boolean {
  return (
    type === "ArrowFunctionExpression" ||
    type === "FunctionExpression" ||
    type === "FunctionDeclaration" ||
    type === "ObjectMethod" ||
    type === "ClassMethod" ||
    type === "ClassPrivateMethod"
  );
}
