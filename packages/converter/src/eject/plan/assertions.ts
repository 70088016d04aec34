// `let name = at.note` has the type "note", but `let name = "note"` has the type string. So a literal may need an `as`.
import { type Replacement, Shape } from "@pathof/core";
import { dirname, posix } from "node:path";
import type TS from "typescript";
import { armsOf, type Compiler } from "../../compiler";

const DEEPEST = 4;

/** How much a replacement says about its type. It starts with the least, and says more if the checker objects. */
export enum TypingLevel {
  Natural,
  Const,
  Cast,
}

/** For each typing level, what to write after `as`, if anything. */
export function assertionsFor(compiler: Compiler, call: TS.Expression, { shape }: Replacement): (string | undefined)[] {
  const { ts, checker } = compiler;
  if (shape === Shape.String) {
    const isNeeded = !ts.isVariableDeclaration(call.parent) && isInferredFrom(compiler, call);
    return [isNeeded && isExact(compiler, checker.getTypeAtLocation(call)) ? "const" : undefined, "const", "const"];
  }
  if (![Shape.Template, Shape.Array, Shape.Object].includes(shape)) return [];
  const type = checker.getTypeAtLocation(call);
  // The type of a call with a mistake in it. A cast would hide the mistake.
  if (type.flags & ts.TypeFlags.Any) return [];
  const printed = typeText(compiler, type, call);
  const cast = printed.includes("import(") ? "const" : printed;
  // `as const` would make an array read-only, which the call's was not.
  const least = hasPart(compiler, type, part => checker.isArrayLikeType(part)) ? cast : "const";
  return [isInferredFrom(compiler, call) && isExact(compiler, type) ? least : undefined, least, cast];
}

/** Whether the type of a declaration, or of a function's result, comes from this expression. */
export function isInferredFrom(compiler: Compiler, node: TS.Expression): boolean {
  const { ts, checker } = compiler;
  const { parent } = node;
  if (ts.isPropertyAssignment(parent)) return isInferredFrom(compiler, parent.parent);
  if (
    ts.isParenthesizedExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isSpreadElement(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== node)
  ) {
    return isInferredFrom(compiler, parent);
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
    !hasWrittenType(compiler, parent)
  );
}

function hasWrittenType({ ts }: Compiler, inner: TS.Node): boolean {
  const owner = ts.findAncestor(inner, node => ts.isFunctionLike(node) || ts.isPropertyDeclaration(node));
  return (owner as TS.SignatureDeclaration | undefined)?.type !== undefined;
}

function isExact(compiler: Compiler, type: TS.Type): boolean {
  const { StringLiteral, TemplateLiteral } = compiler.ts.TypeFlags;
  return hasPart(compiler, type, ({ flags }) => (flags & (StringLiteral | TemplateLiteral)) !== 0);
}

/** The type itself, or a member of the tuples and plain objects that a call gives. */
function hasPart(compiler: Compiler, type: TS.Type, fits: (part: TS.Type) => boolean, depth = 0): boolean {
  const { ts, checker } = compiler;
  if (armsOf(type).some(fits)) return true;
  // A condition's value is the user's own, and its type may have no end.
  if (!(type.flags & ts.TypeFlags.Object) || checker.isArrayType(type) || depth > DEEPEST) return false;
  const members = checker.isTupleType(type)
    ? checker.getTypeArguments(type as TS.TypeReference)
    : type.getProperties().map(property => checker.getTypeOfSymbol(property));
  return members.some(member => hasPart(compiler, member, fits, depth + 1));
}

/** The type as it can be written at a node. */
export function typeText({ ts, checker }: Compiler, type: TS.Type, at: TS.Node): string {
  const { NoTruncation, UseFullyQualifiedType } = ts.TypeFormatFlags;
  return checker
    .typeToString(type, at, NoTruncation | UseFullyQualifiedType)
    .replaceAll(/import\("((?:[a-z]:)?\/[^"]*)"[^)]*\)/gi, (_, path: string) => {
      const relative = posix.relative(dirname(at.getSourceFile().fileName), path);
      return `import("${relative.startsWith("../") ? "" : "./"}${relative}")`;
    });
}
