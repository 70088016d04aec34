// What ts-nameof makes of a call.
import type TS from "typescript";
import type { Compiler } from "../../compiler";
import type { NameofCall } from "./calls";

export type Value = string | string[];

/** One link of a chain. */
export interface Link {
  /** The chain up to and with this link. */
  node: TS.Node;
  /** Undefined for an index, and for a key that is interpolated. */
  name?: string;
  /** As `nameof.full` spells it after another link. */
  spelled: string;
  /** `nameof.interpolate(key)`. */
  interpolation?: TS.CallExpression;
}

/** An index that no program has, which stands for an interpolated key while both values are worked out. */
export function standInFor(interpolation: TS.Node): string {
  return String(4_000_000_000 + interpolation.pos);
}

/** What the call is about: its argument, that function's result, or its type argument. */
export function subjectOf(
  compiler: Compiler,
  { node, member }: NameofCall,
): { subject?: TS.Node; fn?: TS.FunctionLikeDeclaration; count?: TS.Expression } {
  const { ts } = compiler;
  const [first, second] = node.arguments;
  if (first && (ts.isArrowFunction(first) || ts.isFunctionExpression(first))) {
    const { body } = first;
    const subject = ts.isBlock(body) ? body.statements.find(ts.isReturnStatement)?.expression : body;
    return { subject, fn: first, count: second };
  }
  const type = node.typeArguments?.[0];
  const namesType = type !== undefined && (first === undefined || member === "full" || member === "split");
  return namesType ? { subject: type, count: first } : { subject: first, count: second };
}

/** Undefined if ts-nameof would refuse the call, or if it is one that pathof has nothing like. */
export function nameofValueOf(compiler: Compiler, call: NameofCall): Value | undefined {
  const { subject, fn } = subjectOf(compiler, call);
  const nameOf = (node: TS.Node | undefined): string | undefined => linksOf(compiler, node)?.at(-1)?.name;
  if (call.member === "") return nameOf(subject);
  if (call.member === "toArray") {
    const array = fn && subject && compiler.ts.isArrayLiteralExpression(subject) ? subject : undefined;
    return allOf((array?.elements ?? call.node.arguments).map(nameOf));
  }
  const links = countedLinks(compiler, call);
  if (call.member === "split") return links && allOf(links.map(({ name }) => name));
  return call.member === "full"
    ? links
        ?.map(({ spelled }) => spelled)
        .join("")
        .replace(/^\./, "")
    : undefined;
}

/** The links that `full` and `split` spell: not a function's parameter, nor those that the count leaves out. */
export function countedLinks(compiler: Compiler, call: NameofCall): Link[] | undefined {
  const { subject, fn, count } = subjectOf(compiler, call);
  const from = count ? Number(count.getText()) : 0;
  const links = Number.isInteger(from)
    ? linksOf(compiler, subject)
        ?.slice(fn ? 1 : 0)
        .slice(from)
    : undefined;
  return links?.length ? links : undefined;
}

export function linksOf(compiler: Compiler, node: TS.Node | undefined): Link[] | undefined {
  const { ts } = compiler;
  if (!node) return undefined;
  const named = (name: string): Link => ({ node, name, spelled: `.${name}` });
  const after = (start: TS.Node, link: Link | undefined): Link[] | undefined =>
    link && linksOf(compiler, start)?.concat(link);
  if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) || ts.isAssertionExpression(node)) {
    return linksOf(compiler, node.expression);
  }
  if (ts.isTypeReferenceNode(node)) return linksOf(compiler, node.typeName);
  if (ts.isQualifiedName(node)) return after(node.left, named(node.right.text));
  if (ts.isPropertyAccessExpression(node)) return after(node.expression, named(node.name.text));
  if (ts.isElementAccessExpression(node)) return after(node.expression, computedLink(compiler, node));
  const isKeyword = node.kind >= ts.SyntaxKind.FirstKeyword && node.kind <= ts.SyntaxKind.LastKeyword;
  return ts.isIdentifier(node) || isKeyword ? [named(node.getText())] : undefined;
}

/** ts-nameof spells a key as it is written, so `rows[i]` is the text "rows[i]" whatever `i` holds. */
function computedLink({ ts }: Compiler, node: TS.ElementAccessExpression): Link | undefined {
  const key = node.argumentExpression;
  if (ts.isStringLiteral(key)) return { node, name: key.text, spelled: `["${key.text}"]` };
  if (!ts.isCallExpression(key)) return { node, spelled: `[${ts.isNumericLiteral(key) ? key.text : key.getText()}]` };
  const interpolates = ts.isPropertyAccessExpression(key.expression) && key.expression.name.text === "interpolate";
  return interpolates && key.arguments.length === 1
    ? { node, spelled: `[${standInFor(key)}]`, interpolation: key }
    : undefined;
}

function allOf(names: (string | undefined)[]): string[] | undefined {
  return names.length > 0 && names.every(name => name !== undefined) ? names : undefined;
}
