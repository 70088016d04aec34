// A template may start with other keys, as `${row}.qty` does after `const row = "lines.0"`.
import type TS from "typescript";
import { behindImports, type Compiler, descendants, isVisible, type TypeScript } from "../../compiler";
import { textOfType } from "../flow/keys";
import { isReassigned, isReference, variableOf } from "../flow/references";
import { isSelectorUse } from "../flow/selectors";
import { isDependencyAt } from "../syntax/hooks";
import { concatenated, hasComment, type Template, templateOf } from "./template";

export interface Prefix extends Template {
  /** The constants whose strings it is made of, ending with the one that the site names. */
  constants: TS.VariableDeclaration[];
  /** Whether its keys can be written out at the site, with no change to a value, a hook's dependencies or a comment. */
  canInline: boolean;
}

/** The keys in a template's first hole, if it holds more than one dynamic key would. */
export function prefixAt(compiler: Compiler, hole: TS.Expression, site: TS.Expression): Prefix | undefined {
  const written = writtenPrefix(compiler, hole, site);
  if (written) return written;
  const text = textOfType(compiler, hole);
  const isPrefix = text !== undefined && (/[.[]/.test(text) || isSelectorUse(compiler, hole));
  return isPrefix ? { texts: [text], holes: [], constants: [], canInline: false } : undefined;
}

/** The string that a constant is given, under any `as const`. */
export function stringOfConstant({ ts }: Compiler, { initializer }: TS.VariableDeclaration): TS.Expression | undefined {
  const isConst = initializer && ts.isAsExpression(initializer) && ts.isConstTypeReference(initializer.type);
  const value = isConst ? initializer.expression : initializer;
  return value && (ts.isStringLiteralLike(value) || ts.isTemplateExpression(value)) ? value : undefined;
}

function writtenPrefix(compiler: Compiler, hole: TS.Expression, site: TS.Expression): Prefix | undefined {
  const { ts } = compiler;
  const constant = ts.isIdentifier(hole) ? variableOf(compiler, hole)?.valueDeclaration : undefined;
  if (!constant || !ts.isVariableDeclaration(constant) || constant.getSourceFile() !== site.getSourceFile())
    return undefined;
  // With a type of its own, the constant's string may be a site already.
  if (constant.type || !(constant.parent.flags & ts.NodeFlags.Const) || constant.end > hole.pos) return undefined;
  const string = stringOfConstant(compiler, constant);
  if (!string) return undefined;

  const own = templateOf(ts, string);
  const outer = own.texts[0] === "" && own.holes[0] ? prefixAt(compiler, own.holes[0], site) : undefined;
  const template = outer ? concatenated(outer, afterFirstHole(own)) : own;
  if (!template.texts.some(text => /[.[]/.test(text))) return undefined;
  const canInline =
    (outer?.canInline ?? true) &&
    !isDependencyAt(compiler, constant, site) &&
    !hasComment(ts, string) &&
    !isCommented(ts, constant.parent.parent) &&
    template.holes.every(key => isSteady(compiler, key, site));
  return { ...template, constants: [...(outer?.constants ?? []), constant], canInline };
}

export function afterFirstHole({ texts, holes }: Template): Template {
  return { texts: texts.slice(1), holes: holes.slice(1) };
}

/** A comment on a constant would be lost with it, or be left to speak of the next line. */
function isCommented(ts: TypeScript, statement: TS.Node): boolean {
  const { text } = statement.getSourceFile();
  const isAround = ts.getLeadingCommentRanges(text, statement.pos) ?? ts.getTrailingCommentRanges(text, statement.end);
  return isAround !== undefined || /\/[/*]/.test(statement.getText());
}

/** Whether it is made of numbers, and of variables that the site sees and that never change. */
function isSteady(compiler: Compiler, key: TS.Expression, site: TS.Expression): boolean {
  const { ts } = compiler;
  const { PlusToken, MinusToken } = ts.SyntaxKind;
  return [...descendants(key)].every(node => {
    if (!isReference(ts, node)) {
      return (
        ts.isNumericLiteral(node) || ts.isBinaryExpression(node) || node.kind === PlusToken || node.kind === MinusToken
      );
    }
    const declaration = behindImports(compiler, variableOf(compiler, node))?.valueDeclaration;
    if (!declaration || !isVisible(compiler, node, site) || isSelectorUse(compiler, node)) return false;
    if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return true;
    const variable = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
    return ts.isParameter(variable) && !isReassigned(compiler, ts.getNameOfDeclaration(declaration) as TS.Identifier);
  });
}
