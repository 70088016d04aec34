// What is gone once types are stripped, and so is not in the view.
import { field, type HostNode } from "./host";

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

export function holdsTypes(fieldName: string): boolean {
  return TYPE_FIELDS.has(fieldName);
}

type Test = (node: HostNode) => boolean;

const never: Test = () => false;

/** The first pattern that fits a node's type says how to tell. */
const TESTS: [RegExp, Test][] = [
  [/^(TS(Interface|TypeAlias|DeclareFunction|IndexSignature|NamespaceExport)|Declare)/, () => true],
  [/^(TypeAlias|OpaqueType|InterfaceDeclaration)$/, () => true],
  // A member with no code of its own still has its decorators called.
  [/^TS(Abstract|DeclareMethod)/, member => !isDecorated(member)],
  [/^(Class\w*Property|PropertyDefinition|AccessorProperty)$/, member => isBareField(member) && !isDecorated(member)],
  [/^MethodDefinition$/, method => !field(field(method, "value"), "body") && !isDecorated(method)],
  [/^TSModuleDeclaration$/, namespace => isAmbient(namespace) || !hasValues(namespace)],
  [/^(TS)?(Import|Export)/, isMarkedAsType],
  [/Declaration$/, isAmbient],
];
const testsByType = new Map<string, Test>();

export function isTypeOnly(node: HostNode): boolean {
  let test = testsByType.get(node.type);
  if (!test) testsByType.set(node.type, (test = TESTS.find(([types]) => types.test(node.type))?.[1] ?? never));
  return test !== never && test(node);
}

/** Whether it is written with `declare`. */
export function isAmbient(node: HostNode): boolean {
  return Boolean(field(node, "declare"));
}

/** Whether a namespace holds more than types. Only then is its name a variable. */
export function hasValues(node: HostNode): boolean {
  switch (node.type) {
    case "TSModuleDeclaration":
      return Boolean(field(node, "body")) && hasValues(field(node, "body"));
    case "TSModuleBlock":
      return field<HostNode[]>(node, "body").some(hasValues);
    case "ExportNamedDeclaration": {
      const declaration = field(node, "declaration");
      return declaration ? declaration.type === "TSImportEqualsDeclaration" || hasValues(declaration) : false;
    }
    case "TSImportEqualsDeclaration":
      return Boolean(field(node, "isExport"));
    default:
      return node.type !== "TSInterfaceDeclaration" && node.type !== "TSTypeAliasDeclaration";
  }
}

function isMarkedAsType(node: HostNode): boolean {
  const kind = field<string | undefined>(node, "importKind") ?? field<string | undefined>(node, "exportKind");
  return kind === "type" || kind === "typeof";
}

function isBareField(member: HostNode): boolean {
  return isAmbient(member) || Boolean(field(member, "abstract"));
}

/** Whether the member, or a parameter of it, has a decorator. */
function isDecorated(member: HostNode): boolean {
  const parameters = field<HostNode[] | undefined>(field(member, "value") ?? member, "params") ?? [];
  return [member, ...parameters].some(node => field<HostNode[] | null | undefined>(node, "decorators")?.length);
}
