import type TS from "typescript";
import { type Compiler, descendants, type TypeScript } from "../../compiler";
import { LIBRARIES } from "../libraries/index";
import type { Claim, Library } from "../libraries/library";
import { type Depth, firstOf, type PathType, PathTypes } from "./path-types";
import { mayBePath } from "./screen";
import { type Slot, slotOf } from "../slot";

/** A string, or an array of keys, that a library will read as a path. */
export interface Claimed extends Claim {
  node: TS.Expression;
  library: Library;
  slot: Slot;
}

const known = new WeakMap<TS.TypeChecker, PathTypes>();

export function claimsIn(compiler: Compiler, file: TS.SourceFile): Claimed[] {
  const { ts, checker } = compiler;
  const pathTypes = known.get(checker) ?? new PathTypes(compiler);
  known.set(checker, pathTypes);
  const sites = new Map<TS.Node, Claimed>();
  for (const node of descendants(file)) {
    if (!isString(ts, node) || !mayBePath(compiler, pathTypes, node)) continue;
    const found = claimOf(compiler, pathTypes, node);
    if (found?.library.style !== "keys") {
      if (found) sites.set(node, found);
      continue;
    }
    let keys: TS.Expression | undefined;
    for (let around: TS.Node = node; around !== found.slot.value.parent; around = around.parent) {
      if (ts.isArrayLiteralExpression(around)) keys = around;
    }
    if (keys) sites.set(keys, { ...found, node: keys });
  }
  return [...sites.values()];
}

function claimOf(compiler: Compiler, pathTypes: PathTypes, node: TS.Expression): Claimed | undefined {
  const slot = slotOf(compiler, node);
  if (!slot) return undefined;
  const declared = declaredFor(pathTypes, slot, "value");
  if (declared) return { ...declared, node, slot };
  for (const library of LIBRARIES) {
    const claim = library.plainSlots?.includes(slot.name) ? library.claim?.(compiler, slot) : undefined;
    if (claim) return { ...claim, library, node, slot };
  }
  // An object of paths, such as the `fields` of a field group.
  const { parent } = slot.value;
  const outer = compiler.ts.isPropertyAssignment(parent) ? slotOf(compiler, parent.parent) : undefined;
  const ofProperties = outer && declaredFor(pathTypes, outer, "property");
  return ofProperties && { ...ofProperties, node, slot: outer };
}

function declaredFor(pathTypes: PathTypes, { symbols, written, signature }: Slot, depth: Depth): PathType | undefined {
  return (
    firstOf(symbols, symbol => pathTypes.ofSymbol(symbol, depth, signature)) ??
    firstOf(written, type => pathTypes.ofNode(type, depth))
  );
}

/** A literal, a template or a concatenation. An empty string is how a path is left out. */
function isString(ts: TypeScript, node: TS.Node): node is TS.Expression {
  if (ts.isStringLiteralLike(node)) return node.text !== "";
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.PlusToken) {
    return ts.isTemplateExpression(node);
  }
  return [node.left, node.right].some(side => ts.isStringLiteralLike(side) || ts.isBinaryExpression(side));
}
