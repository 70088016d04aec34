import type TS from "typescript";
import { type Compiler, symbolOf } from "../../compiler";
import { firstOf } from "../../first-of";
import { instantiate, underlyingProperties } from "../../internals";
import { LIBRARIES, type LibraryModel } from "../libraries/index";
import { isDeclaredBy } from "../libraries/queries";

/** For each type parameter of the aliases that the search went through, the argument that it was given. */
type TypeArguments = ReadonlyMap<TS.Node, { node: TS.TypeNode; given: TypeArguments }>;

/** Whether the string is the value that the type describes, a property of that value, or a property's name. */
export type Depth = "value" | "property" | "key";

const NOTHING_GIVEN: TypeArguments = new Map();

/**
 * Finds a library's path type in a declaration, since the type that it resolves to is only a union of strings. The
 * model may still be a type parameter.
 */
export class PathTypes {
  private readonly known: Record<Depth, Map<TS.Node, LibraryModel | undefined>> = {
    value: new Map(),
    property: new Map(),
    key: new Map(),
  };

  constructor(private readonly compiler: Compiler) {}

  ofSymbol(symbol: TS.Symbol, depth: Depth, signature?: TS.Signature): LibraryModel | undefined {
    const found = this.ofNode(annotationOf(symbol), depth);
    return found && { ...found, model: instantiate(this.compiler, found.model, [symbol, signature]) };
  }

  ofNode(node: TS.TypeNode | undefined, depth: Depth): LibraryModel | undefined {
    if (!node) return undefined;
    const known = this.known[depth];
    // Set first, for a type that mentions itself.
    if (!known.has(node)) known.set(node, undefined).set(node, this.search(node, depth, NOTHING_GIVEN, new Set()));
    return known.get(node);
  }

  private search(node: TS.TypeNode, depth: Depth, given: TypeArguments, seen: Set<TS.Node>): LibraryModel | undefined {
    const { ts, checker } = this.compiler;
    const inAny = (nodes: readonly (TS.TypeNode | undefined)[], inner = depth): LibraryModel | undefined =>
      firstOf(nodes, part => part && this.search(part, inner, given, seen));

    if (ts.isTypeReferenceNode(node)) return this.follow(node, depth, given, seen);
    if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) return inAny(node.types);
    if (ts.isConditionalTypeNode(node)) return inAny([node.trueType, node.falseType]);
    if (ts.isArrayTypeNode(node)) return inAny([node.elementType]);
    if (ts.isTupleTypeNode(node)) return node.elements.length === 1 ? inAny(node.elements) : undefined;
    if (ts.isParenthesizedTypeNode(node) || ts.isRestTypeNode(node)) return inAny([node.type]);
    if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword) return inAny([node.type]);
    if (ts.isIndexedAccessTypeNode(node)) {
      if (node.indexType.kind === ts.SyntaxKind.NumberKeyword) return inAny([node.objectType]);
      if (!ts.isLiteralTypeNode(node.indexType) || !ts.isStringLiteral(node.indexType.literal)) return undefined;
      const property = checker.getTypeFromTypeNode(node.objectType).getProperty(node.indexType.literal.text);
      return property && firstOf(underlyingProperties(property), origin => this.ofSymbol(origin, depth));
    }
    if (depth === "value") return undefined;
    if (ts.isMappedTypeNode(node)) return inAny([depth === "key" ? node.typeParameter.constraint : node.type], "value");
    return ts.isTypeLiteralNode(node) && depth === "property"
      ? inAny([node.members.find(ts.isIndexSignatureDeclaration)?.type], "value")
      : undefined;
  }

  private follow(
    node: TS.TypeReferenceNode,
    depth: Depth,
    given: TypeArguments,
    seen: Set<TS.Node>,
  ): LibraryModel | undefined {
    const { ts } = this.compiler;
    const symbol = symbolOf(this.compiler, node.typeName);
    const declaration = symbol?.declarations?.[0];
    const typeArguments: readonly TS.TypeNode[] = node.typeArguments ?? [];
    if (!symbol || !declaration) return undefined;

    const library = LIBRARIES.find(each => each.pathTypes?.includes(symbol.name) && isDeclaredBy(each, declaration));
    if (library) {
      return depth === "value" && typeArguments[0]
        ? { library, model: this.typeOf(typeArguments[0], given) }
        : undefined;
    }
    if (["Array", "ReadonlyArray", "NoInfer", "Partial", "Readonly"].includes(symbol.name)) {
      return typeArguments[0] && this.search(typeArguments[0], depth, given, seen);
    }
    const argument = given.get(declaration);
    if (argument) return this.search(argument.node, depth, argument.given, seen);
    if (seen.has(node)) return undefined;
    seen.add(node);
    if (ts.isTypeParameterDeclaration(declaration)) {
      return declaration.constraint && this.search(declaration.constraint, depth, given, seen);
    }
    if (!ts.isTypeAliasDeclaration(declaration)) return undefined;
    const parameters = declaration.typeParameters?.slice(0, typeArguments.length) ?? [];
    const inner: TypeArguments = new Map(
      parameters.map((parameter, i) => [parameter, { node: typeArguments[i], given }]),
    );
    return this.search(declaration.type, depth, inner, seen);
  }

  private typeOf(node: TS.TypeNode, given: TypeArguments): TS.Type {
    const type = this.compiler.checker.getTypeFromTypeNode(node);
    const declaration = type.symbol?.declarations?.[0];
    const argument = declaration && given.get(declaration);
    return argument ? this.typeOf(argument.node, argument.given) : type;
  }
}

function annotationOf(symbol: TS.Symbol): TS.TypeNode | undefined {
  return (symbol.declarations?.[0] as { type?: TS.TypeNode } | undefined)?.type;
}
