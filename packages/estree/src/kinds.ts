import { Kind } from "@pathof/core";
import { field, type HostNode, isCounter } from "./host";

const KINDS = new Map<string, Kind>([
  ["ThisExpression", Kind.This],
  ["Super", Kind.Super],
  ["PrivateName", Kind.PrivateName],
  ["PrivateIdentifier", Kind.PrivateName],
  ["StringLiteral", Kind.String],
  ["NumericLiteral", Kind.Number],
  ["BigIntLiteral", Kind.BigInt],
  ["BooleanLiteral", Kind.Keyword],
  ["NullLiteral", Kind.Keyword],
  ["ParenthesizedExpression", Kind.Wrapper],
  ["ChainExpression", Kind.Wrapper],
  ["TSNonNullExpression", Kind.Wrapper],
  ["TSAsExpression", Kind.Wrapper],
  ["TSSatisfiesExpression", Kind.Wrapper],
  ["TSTypeAssertion", Kind.Wrapper],
  ["TSInstantiationExpression", Kind.Wrapper],
  ["TSExternalModuleReference", Kind.Wrapper],
  ["TypeCastExpression", Kind.Wrapper],
  ["BinaryExpression", Kind.Binary],
  ["MemberExpression", Kind.Member],
  ["OptionalMemberExpression", Kind.Member],
  ["OptionalCallExpression", Kind.Call],
  ["ArrayExpression", Kind.Array],
  ["ObjectExpression", Kind.Object],
  ["ObjectProperty", Kind.Property],
  ["SpreadElement", Kind.Spread],
  ["ArrowFunctionExpression", Kind.Function],
  ["FunctionExpression", Kind.Function],
  ["FunctionDeclaration", Kind.Function],
  ["ObjectMethod", Kind.Method],
  ["ClassPrivateMethod", Kind.Method],
  ["TSDeclareMethod", Kind.Method],
  ["TSAbstractMethodDefinition", Kind.Method],
  ["ClassProperty", Kind.Initializer],
  ["ClassPrivateProperty", Kind.Initializer],
  ["ClassAccessorProperty", Kind.Initializer],
  ["PropertyDefinition", Kind.Initializer],
  ["AccessorProperty", Kind.Initializer],
  ["TSAbstractPropertyDefinition", Kind.Initializer],
  ["TSAbstractAccessorProperty", Kind.Initializer],
  ["StaticBlock", Kind.Initializer],
  ["BlockStatement", Kind.Block],
  ["ExpressionStatement", Kind.ExpressionStatement],
  ["VariableDeclarator", Kind.Declarator],
  ["ObjectPattern", Kind.ObjectPattern],
  ["ImportDeclaration", Kind.Import],
  ["ImportSpecifier", Kind.Specifier],
  ["ImportDefaultSpecifier", Kind.Specifier],
  ["ImportNamespaceSpecifier", Kind.NamespaceSpecifier],
  ["ExportAllDeclaration", Kind.Reexport],
  ["ImportExpression", Kind.DynamicImport],
]);

/** `key` is the field of `parent` that holds the node. */
export function kindOf(node: HostNode, parent: HostNode | undefined, key: string): Kind {
  switch (node.type) {
    case "Identifier":
      return parent && isLabel(parent, key) ? Kind.Name : Kind.Identifier;
    case "JSXIdentifier":
      if (!parent || !namesComponent(node, parent, key)) return Kind.Name;
      return field<string>(node, "name") === "this" ? Kind.This : Kind.Identifier;
    case "Literal":
      return kindOfLiteral(node);
    case "TemplateLiteral":
      return field<unknown[]>(node, "expressions").length === 0 && key !== "quasi" ? Kind.String : Kind.Other;
    case "MetaProperty":
      return field<string>(field(node, "meta"), "name") === "new" ? Kind.This : Kind.Meta;
    case "UnaryExpression":
      return field<string>(node, "operator") === "-" ? Kind.Negation : Kind.Other;
    case "SequenceExpression": {
      const expressions = field<HostNode[]>(node, "expressions");
      return expressions.length === 2 && isCounter(expressions[0]) ? Kind.Wrapper : Kind.Other;
    }
    case "CallExpression":
      return field<HostNode>(node, "callee").type === "Import" ? Kind.DynamicImport : Kind.Call;
    case "Property":
      return field(node, "method") || field<string>(node, "kind") !== "init" ? Kind.Method : Kind.Property;
    case "ClassMethod":
    case "MethodDefinition":
      return field<string>(node, "kind") === "constructor" ? Kind.Initializer : Kind.Method;
    case "ReturnStatement":
      return field(node, "argument") ? Kind.Return : Kind.Other;
    case "ExportNamedDeclaration":
      return field(node, "source") ? Kind.Reexport : Kind.Other;
    case "TSImportEqualsDeclaration":
      return field(node, "isExport") || parent?.type === "ExportNamedDeclaration" ? Kind.Reexport : Kind.Import;
    default:
      return KINDS.get(node.type) ?? Kind.Other;
  }
}

function kindOfLiteral(node: HostNode): Kind {
  if (field(node, "regex")) return Kind.Other;
  if (field(node, "bigint") !== undefined) return Kind.BigInt;
  const type = typeof field<unknown>(node, "value");
  return type === "string" ? Kind.String : type === "number" ? Kind.Number : Kind.Keyword;
}

/** Whether an identifier in this place is only a name, and no variable. */
function isLabel(parent: HostNode, key: string): boolean {
  switch (key) {
    case "property":
    case "key":
      return !field(parent, "computed");
    case "label":
    case "meta":
    case "imported":
    case "exported":
      return true;
    case "id":
      // The second is Flow's, whose members are no variables even inside their enum.
      return parent.type === "PrivateName" || (parent.type.startsWith("Enum") && parent.type.endsWith("Member"));
    default:
      return key === "right" && parent.type === "TSQualifiedName";
  }
}

function namesComponent(node: HostNode, parent: HostNode, key: string): boolean {
  return key === "object" || (parent.type === "JSXOpeningElement" && !/^[a-z]|-/.test(field(node, "name")));
}
