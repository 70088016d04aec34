// Where a parameter's value goes.
import type TS from "typescript";
import { type Compiler, descendants, isTransparent } from "../../compiler";
import { elementsAround, wholeValue, writtenNameOf } from "../syntax/expressions";
import { isReassigned, referencesTo } from "./references";
import { iteratedBy, type TracedValue } from "./trace";

export interface Use extends TracedValue {
  /** Set if another value may take its place, as `path` does in `path ?? name`. */
  isFallback?: boolean;
  /** The elements of the arrays that it has been put into on its way, outermost first. */
  elements: TS.Node[];
}

/** The expressions that hold, unchanged, what the keys lead to in a parameter or a variable. */
export function usesOfBinding(
  compiler: Compiler,
  binding: TS.BindingName,
  keys: string[],
  seen = new Set<TS.Node>(),
): Use[] {
  const { ts } = compiler;
  if (seen.has(binding) || ts.isArrayBindingPattern(binding)) return [];
  seen.add(binding);
  if (ts.isIdentifier(binding)) {
    if (isReassigned(compiler, binding)) return [];
    return referencesTo(compiler, binding).flatMap(node => usesOfValue(compiler, { node, keys }, seen));
  }
  const named = binding.elements.filter(
    ({ dotDotDotToken, propertyName, name }) =>
      !dotDotDotToken && writtenNameOf({ name: propertyName ?? name }) === keys[0],
  );
  if (named.length > 0) return named.flatMap(({ name }) => usesOfBinding(compiler, name, keys.slice(1), seen));
  const rest = binding.elements.find(element => element.dotDotDotToken);
  return rest && keys.length > 0 ? usesOfBinding(compiler, rest.name, keys, seen) : [];
}

/** The same, for the value of an expression. */
export function usesOfValue(compiler: Compiler, { node, keys }: TracedValue, seen = new Set<TS.Node>()): Use[] {
  const { ts } = compiler;
  const { parent } = node;
  if (isTransparent(ts, parent)) return usesOfValue(compiler, { node: parent, keys }, seen);
  if (ts.isPropertyAccessExpression(parent)) {
    if (parent.name.text === keys[0]) return usesOfValue(compiler, { node: parent, keys: keys.slice(1) }, seen);
    const callback = iteratedBy(ts, parent.parent) === node && (parent.parent as TS.CallExpression).arguments[0];
    const element = callback && ts.isFunctionLike(callback) && callback.parameters[0];
    return element ? usesOfBinding(compiler, element.name, keys, seen) : [];
  }
  // An object that is put together to be passed on, as in `const config = { ...props, type }`.
  if (ts.isSpreadAssignment(parent) || ts.isShorthandPropertyAssignment(parent) || ts.isPropertyAssignment(parent)) {
    const isReplaced =
      !parent.name && parent.parent.properties.some(it => it.pos > parent.pos && writtenNameOf(it) === keys[0]);
    const inObject = parent.name ? [writtenNameOf(parent), ...keys] : keys;
    return isReplaced ? [] : usesOfValue(compiler, { node: parent.parent, keys: inObject }, seen);
  }
  // In `prefix ? join(prefix, name) : name`, the name is not always the whole path.
  const other = ts.isConditionalExpression(parent) && (node === parent.whenTrue ? parent.whenFalse : parent.whenTrue);
  if (other && [...descendants(other)].some(it => it.kind === node.kind && it.getText() === node.getText())) return [];
  const isFallback = ts.isConditionalExpression(parent) || (ts.isBinaryExpression(parent) && parent.right === node);
  const receiver = wholeValue(ts, node).parent;
  const elements = elementsAround(ts, node);
  if (ts.isVariableDeclaration(receiver)) {
    return usesOfBinding(compiler, receiver.name, keys, seen).map(use => ({
      ...use,
      isFallback: isFallback || use.isFallback,
      elements: [...use.elements, ...elements],
    }));
  }
  const loop = ts.isForOfStatement(receiver) && receiver.initializer;
  if (loop && ts.isVariableDeclarationList(loop)) return usesOfBinding(compiler, loop.declarations[0].name, keys, seen);
  return [{ node, keys, isFallback, elements }];
}

export function usesOfProp(compiler: Compiler, { parameters: [props] }: TS.SignatureDeclaration, prop: string): Use[] {
  return props ? usesOfBinding(compiler, props.name, [prop]) : [];
}
