// A type may ask for a member's, as in `typeof at.email`. The build strips types, so the core does not replace these.
import type TS from "typescript";
import { armsOf, type Compiler, descendants } from "../../compiler";
import type { TextEdit } from "../../text/edits";
import type { MacroSource } from "../read/macro-source";
import type { PlannedCall } from "./calls";

/** Writes out each type that gets its keys from a removed binding. Any other use of one stays, as a new type error. */
export function planTypeQueries(
  compiler: Compiler,
  source: MacroSource,
  removed: TS.Node[],
  calls: PlannedCall[],
): TextEdit[] {
  const { ts, checker } = compiler;
  const isRemoved = (name: TS.Node): boolean => {
    const declaration = checker.getSymbolAtLocation(name.getFirstToken() ?? name)?.valueDeclaration;
    return ts.findAncestor(declaration, node => removed.includes(node)) !== undefined;
  };
  // `(typeof at)["email"]` is a literal only as a whole.
  const isOperand = ({ parent }: TS.Node): boolean =>
    ts.isParenthesizedTypeNode(parent) || ts.isIndexedAccessTypeNode(parent);
  const writeOut = (node: TS.TypeNode): TextEdit[] => {
    const type = checker.getTypeFromTypeNode(node);
    const text = spellLiteralType(compiler, source, type);
    if (text === undefined) return isOperand(node) ? writeOut(node.parent as TS.TypeNode) : [];
    const bindsTighter = [ts.isArrayTypeNode, ts.isIntersectionTypeNode, ts.isOptionalTypeNode, ts.isTypeOperatorNode];
    const isIndexed = ts.isIndexedAccessTypeNode(node.parent) && node.parent.objectType === node;
    const needsParentheses = type.isUnion() && (isIndexed || bindsTighter.some(is => is(node.parent)));
    return [{ start: node.getStart(), end: node.end, text: needsParentheses ? `(${text})` : text }];
  };

  return [...nodesWithJsDoc(source)].flatMap(node => {
    if (ts.isTypeQueryNode(node)) return isRemoved(node.exprName) ? writeOut(node) : [];
    // The name of a member that has no code, as in an interface or after `abstract`.
    if (!ts.isComputedPropertyName(node) || !isRemoved(node.expression)) return [];
    if (calls.some(call => node.pos <= call.node.pos && call.node.end <= node.end)) return [];
    const key = checker.getTypeAtLocation(node.expression);
    if (!key.isStringLiteral()) return [];
    // Without its brackets, a method named `new` or `constructor` would mean something else.
    const text = ts.isPropertySignature(node.parent) ? source.propertyName(key.value) : `[${source.string(key.value)}]`;
    return [{ start: node.getStart(), end: node.end, text }];
  });
}

/** Undefined unless the type is made of nothing but strings. */
function spellLiteralType(compiler: Compiler, source: MacroSource, type: TS.Type): string | undefined {
  const { ts, checker } = compiler;
  const spell = (part: TS.Type): string | undefined => spellLiteralType(compiler, source, part);
  if (type.isStringLiteral()) return source.string(type.value);
  if (type.flags & ts.TypeFlags.String) return "string";
  const isTuple = checker.isTupleType(type);
  if (!isTuple && !type.isUnion()) return undefined;
  const parts = (isTuple ? checker.getTypeArguments(type as TS.TypeReference) : armsOf(type)).map(spell);
  if (parts.includes(undefined)) return undefined;
  return isTuple ? `[${parts.join(", ")}]` : parts.join(" | ");
}

function nodesWithJsDoc({ ts, file, hasTypes }: MacroSource): Set<TS.Node> {
  const nodes = [...descendants(file)];
  const docs = hasTypes ? [] : nodes.flatMap(node => node.getChildren().filter(ts.isJSDoc));
  return new Set([...nodes, ...docs.flatMap(doc => [...descendants(doc)])]);
}
