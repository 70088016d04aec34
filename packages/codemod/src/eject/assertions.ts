// A call has an exact type wherever it stands. A literal has one only where it is expected to, or is told to.
import { type Replacement, Shape } from "@pathof/core";
import { dirname, posix } from "node:path";
import type TS from "typescript";
import type { Source } from "./source";

/** How much a replacement says about its type. It starts with the least, and says more if the checker objects. */
export enum Typing {
  Natural,
  Const,
  Cast,
}

/** What to write after `as`, if anything. */
export function assertionFor(
  source: Source,
  call: TS.Expression,
  { shape }: Replacement,
  typing: Typing,
): string | undefined {
  const { ts, checker } = source;
  const isLiteral = [Shape.String, Shape.Template, Shape.Array, Shape.Object].includes(shape);
  if (!source.hasTypes || !isLiteral) return undefined;
  if (typing === Typing.Natural) {
    const keepsItsType = shape === Shape.String && ts.isVariableDeclaration(call.parent);
    const isNeeded = !keepsItsType && isInferredFrom(source, call) && isExact(source, checker.getTypeAtLocation(call));
    return isNeeded ? "const" : undefined;
  }
  const type = checker.getTypeAtLocation(call);
  // The type of a call with a mistake in it. A cast would hide the mistake.
  if (type.flags & ts.TypeFlags.Any) return undefined;
  const cast = typing === Typing.Cast ? typeText(source, type, call) : undefined;
  return cast === undefined || cast.includes("import(") ? "const" : cast;
}

/** Whether the type of a declaration, or of a function's result, comes from this expression. */
export function isInferredFrom(source: Source, node: TS.Expression): boolean {
  const { ts, checker } = source;
  const { parent } = node;
  if (ts.isPropertyAssignment(parent)) return isInferredFrom(source, parent.parent);
  if (
    ts.isParenthesizedExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isSpreadElement(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== node)
  ) {
    return isInferredFrom(source, parent);
  }
  if (ts.isVariableDeclaration(parent)) return parent.type === undefined;
  const declares =
    ts.isPropertyDeclaration(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isArrowFunction(parent) ||
    ts.isExportAssignment(parent);
  const expected = declares ? checker.getContextualType(node) : undefined;
  // In `rows.map(() => …)` the expected type is a type parameter, inferred from the very expression.
  return (
    declares &&
    (expected === undefined || expected === checker.getTypeAtLocation(node)) &&
    !hasWrittenType(source, parent)
  );
}

function hasWrittenType({ ts }: Source, holder: TS.Node): boolean {
  const owner = ts.findAncestor(holder, node => ts.isFunctionLike(node) || ts.isPropertyDeclaration(node));
  return (owner as TS.SignatureDeclaration | undefined)?.type !== undefined;
}

function isExact(source: Source, type: TS.Type): boolean {
  const { ts, checker } = source;
  const isLiteral = ({ flags }: TS.Type): boolean =>
    (flags & (ts.TypeFlags.StringLiteral | ts.TypeFlags.TemplateLiteral)) !== 0;
  if (type.isUnion()) return type.types.some(isLiteral);
  if (!(type.flags & ts.TypeFlags.Object) || checker.isArrayType(type)) return isLiteral(type);
  const members = checker.isTupleType(type)
    ? checker.getTypeArguments(type as TS.TypeReference)
    : type.getProperties().map(property => checker.getTypeOfSymbol(property));
  return members.some(member => isExact(source, member));
}

/** The type as it can be written at a node. */
export function typeText(source: Source, type: TS.Type, at: TS.Node): string {
  const { NoTruncation, UseFullyQualifiedType } = source.ts.TypeFormatFlags;
  const text = source.checker
    .typeToString(type, at, NoTruncation | UseFullyQualifiedType)
    .replaceAll(/import\("((?:[a-z]:)?\/[^"]*)"[^)]*\)/gi, (_, path: string) => {
      const relative = posix.relative(dirname(source.file.fileName), path);
      return `import("${relative.startsWith("../") ? "" : "./"}${relative}")`;
    });
  source.useNamesIn(text);
  return text;
}
