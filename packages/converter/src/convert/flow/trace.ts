// Where a value comes from.
import type TS from "typescript";
import { behindImports, type Compiler, isTransparent, type TypeScript } from "../../compiler";
import { calleeName, type CallLike, givenValueOf, propertiesAt } from "../syntax/calls";
import { writtenNameOf } from "../syntax/expressions";
import { RESULT } from "../syntax/slot";
import { variableOf } from "./references";

/** A node, or the member of its value that the keys lead to. */
export interface TracedValue {
  node: TS.Node;
  keys: string[];
}

/** Among the keys, stands for any element or member. */
export const ANY_KEY = "[]";

const ITERATORS = new Set(["map", "flatMap", "forEach", "filter", "some", "every"]);

/** Follows constants, members and patterns back, as far as a parameter, a call or a literal. */
export function traceBack(compiler: Compiler, source: TracedValue): TracedValue {
  const seen = new Set<TS.Node>();
  for (let next: TracedValue | undefined = source; next && !seen.has(next.node); next = stepBack(compiler, source)) {
    seen.add((source = next).node);
  }
  return source;
}

function stepBack(compiler: Compiler, { node, keys }: TracedValue): TracedValue | undefined {
  const { ts, checker } = compiler;
  const from = (origin: TS.Node | undefined, ...first: string[]): TracedValue | undefined =>
    origin && { node: origin, keys: [...first, ...keys] };

  if (isTransparent(ts, node) || ts.isExportAssignment(node)) return from(node.expression);
  if (ts.isPropertyAccessExpression(node)) return from(node.expression, node.name.text);
  if (ts.isElementAccessExpression(node)) return from(node.expression, ANY_KEY);
  if (ts.isIdentifier(node)) return from(behindImports(compiler, variableOf(compiler, node))?.valueDeclaration);
  if (ts.isSourceFile(node) && keys.length > 0) {
    const module = checker.getSymbolAtLocation(node);
    const target = module && behindImports(compiler, checker.tryGetMemberInModuleExports(keys[0], module));
    return target?.valueDeclaration && { node: target.valueDeclaration, keys: keys.slice(1) };
  }
  if (ts.isObjectBindingPattern(node)) return from(node.parent);
  if (ts.isBindingElement(node)) {
    if (node.dotDotDotToken) return from(node.parent.parent);
    const key = ts.isArrayBindingPattern(node.parent)
      ? ANY_KEY
      : writtenNameOf({ name: node.propertyName ?? node.name });
    return from(node.parent.parent, key);
  }
  if (ts.isVariableDeclaration(node)) {
    const loop = node.parent.parent;
    if (!(node.parent.flags & ts.NodeFlags.Const)) return undefined;
    return ts.isForOfStatement(loop) ? from(loop.expression, ANY_KEY) : from(node.initializer);
  }
  const isElement = ts.isParameter(node) && node.parent.parameters[0] === node;
  return isElement ? from(iteratedBy(ts, node.parent.parent), ANY_KEY) : undefined;
}

/** The array whose elements the call gives to its callback. */
export function iteratedBy(ts: TypeScript, call: TS.Node): TS.Expression | undefined {
  if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return undefined;
  return ITERATORS.has(calleeName(ts, call)) ? call.expression.expression : undefined;
}

export function typeOfTraced(compiler: Compiler, { node, keys }: TracedValue): TS.Type | undefined {
  return typeAtKeys(compiler, compiler.checker.getTypeAtLocation(node), keys);
}

/** The type that the members lead to. `RESULT` among them stands for a call. */
export function typeAtKeys({ checker }: Compiler, root: TS.Type, keys: readonly string[]): TS.Type | undefined {
  let type: TS.Type | undefined = root;
  for (const key of keys) {
    const property: TS.Symbol | undefined = type?.getNonNullableType().getProperty(key);
    type =
      key === RESULT ? type?.getCallSignatures()[0]?.getReturnType() : property && checker.getTypeOfSymbol(property);
  }
  return type;
}

/** What a call gives for a member of one of its parameters. */
export function argumentFor(
  compiler: Compiler,
  call: CallLike,
  index: number,
  keys: string[],
): TracedValue | undefined {
  const { ts } = compiler;
  const properties = propertiesAt(ts, call, index);
  if (!properties) {
    const argument = "arguments" in call ? call.arguments?.[index] : undefined;
    const source = argument && { node: argument, keys };
    return source && typeOfTraced(compiler, source) && source;
  }
  for (const property of properties.toReversed()) {
    const node = givenValueOf(ts, property);
    if (node && writtenNameOf(property) === keys[0]) return { node, keys: keys.slice(1) };
    if (node && !property.name && typeOfTraced(compiler, { node, keys })) return { node, keys };
  }
  return undefined;
}
