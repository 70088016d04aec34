// A selector's type is not always its string's. These find the places where that matters.
import type TS from "typescript";
import { type Compiler, descendants } from "../../compiler";
import { memberTypes } from "../models/members";
import { type DynamicKey, isDynamic } from "../paths/path";
import type { ResolvedSite } from "../paths/resolve";
import { calleeOf, signaturesOf } from "../syntax/calls";
import { nodeAt } from "../syntax/scopes";
import { destinationOf } from "../syntax/slot";

/** Whether the code around a site would check the same with a selector in its place. */
export function keepsType(compiler: Compiler, found: ResolvedSite): boolean {
  const { node, model, steps, inlined, rest } = found;
  const holes = steps.map(({ key }) => key).filter(isDynamic);
  return (
    inlined.length === 0 &&
    !rest &&
    memberTypes(compiler, model, steps) !== undefined &&
    holes.every(hole => isOrdinaryIndex(compiler, node.getSourceFile(), hole)) &&
    !showsType(compiler, found) &&
    !mayPickOverload(compiler, found)
  );
}

/** Whether the type that a selector would change is a part of what the module exports. */
export function reachesExport(compiler: Compiler, found: ResolvedSite): boolean {
  const { ts, checker } = compiler;
  const { node, value, call } = found;
  if (!showsType(compiler, found)) return false;
  const declarer = ts.findAncestor(node, it => ts.isStatement(it) || ts.isFunctionLike(it));
  const isExported = (it: TS.Node): boolean =>
    ts.isExportAssignment(it) || (ts.isVariableStatement(it) && it.modifiers?.[0].kind === ts.SyntaxKind.ExportKeyword);
  if (!call && declarer && isExported(declarer)) return true;

  const module = checker.getSymbolAtLocation(node.getSourceFile());
  return (module ? checker.getExportsOfModule(module) : []).some(symbol => {
    const instance = symbol.flags & ts.SymbolFlags.Class ? checker.getDeclaredTypeOfSymbol(symbol) : undefined;
    const parts = [symbol, ...(instance?.getProperties() ?? [])];
    return parts.some(part => spells(compiler, checker.getTypeOfSymbol(part), value));
  });
}

/**
 * A selector's type differs in two ways: it is never widened to `string`, which shows where nothing is expected of
 * the string, and it has `number` for a literal index, which shows where a generic call passes the path on.
 */
function showsType(compiler: Compiler, { node, call, steps, value, isInSchema }: ResolvedSite): boolean {
  const { ts, checker } = compiler;
  if (isInSchema) return false;
  if (!call) {
    const { annotations } = destinationOf(ts, node);
    return annotations.every(({ type }) => ts.isSatisfiesExpression(type.parent) || ts.isConstTypeReference(type));
  }
  const hasIndex = steps.some(({ key }) => typeof key === "number");
  const signature = hasIndex ? checker.getResolvedSignature(call) : undefined;
  if (!signature?.declaration?.typeParameters) return false;
  if (ts.isJsxOpeningLikeElement(call)) return handsOn(compiler, call.parent, value);
  const isDropped = ts.isExpressionStatement(call.parent) || ts.isJsxSpreadAttribute(call.parent);
  return (!isDropped && spells(compiler, signature.getReturnType(), value)) || handsOn(compiler, call, value);
}

/** An array of keys is typed as a tuple once it is a selector, which another overload may take. */
function mayPickOverload({ ts, checker }: Compiler, { node, call, isInSchema }: ResolvedSite): boolean {
  if (!call || isInSchema || !ts.isArrayLiteralExpression(node)) return false;
  return signaturesOf(checker.getTypeAtLocation(calleeOf(ts, call))).length > 1;
}

/** Whether a callback in the call or the element gets the path in the type of a parameter. */
function handsOn(compiler: Compiler, call: TS.Node, value: ResolvedSite["value"]): boolean {
  const { ts, checker } = compiler;
  const parameters = [...descendants(call)].filter(ts.isParameter);
  return parameters.some(parameter => spells(compiler, checker.getTypeAtLocation(parameter), value));
}

function spells({ ts, checker }: Compiler, type: TS.Type, value: ResolvedSite["value"]): boolean {
  const { NoTruncation, InTypeAlias } = ts.TypeFormatFlags;
  return checker.typeToString(type, undefined, NoTruncation | InTypeAlias).includes(JSON.stringify(value));
}

/** A `number` that is still one inside the selector, which forgets how a member or a `let` was narrowed. */
function isOrdinaryIndex({ ts, checker }: Compiler, file: TS.SourceFile, { start, end }: DynamicKey): boolean {
  const key = ts.findAncestor(nodeAt(file, start), node => node.end >= end)!;
  if (!(checker.getTypeAtLocation(key).flags & ts.TypeFlags.Number)) return false;
  return [...descendants(key)].every(node => {
    if (ts.isElementAccessExpression(node)) return false;
    const symbol =
      ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) ? checker.getSymbolAtLocation(node) : undefined;
    const declaration = symbol?.valueDeclaration;
    if (!symbol || (declaration && ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const)) return true;
    return checker.getTypeOfSymbol(symbol) === checker.getTypeAtLocation(node);
  });
}
