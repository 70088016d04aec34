import type TS from "typescript";
import { type Compiler, descendants, type TypeScript } from "../../compiler";
import { type Key, keyOfProperty } from "../flow/keys";
import { valuesOf } from "../flow/values";
import { calleeName, givenValueOf } from "../syntax/calls";
import { isString, writtenKeyOf } from "../syntax/expressions";
import type { Library, ValidatorPath } from "./library";
import { exportedAs } from "./queries";

export const yup: Library = {
  packages: ["yup", "@types/yup"],
  style: "dot",
  isValidator: true,
  *pathsInValidator(compiler, validator) {
    for (const value of valuesOf(compiler, validator)) {
      // A form may take the schema through an adapter, as in `yupResolver(schema)`.
      const isAdapter = compiler.ts.isCallExpression(value) && !isSchema(compiler, value);
      const schemas = isAdapter ? valuesOf(compiler, value.arguments[0]) : [value];
      for (const schema of schemas) if (isSchema(compiler, schema)) yield* pathsIn(compiler, schema, []);
    }
  },
};

/** How deep a schema may nest. One that is recursive would never end. */
const MOST_KEYS = 8;

/** Whether a chain of calls starts at one of yup's functions. */
function isSchema(compiler: Compiler, node: TS.Node, seen = new Set<TS.Node>()): boolean {
  const { ts } = compiler;
  if (!ts.isCallExpression(node)) return false;
  const callee = node.expression;
  if (exportedAs(compiler, yup, callee) !== undefined) return true;
  const receivers = ts.isPropertyAccessExpression(callee) ? valuesOf(compiler, callee.expression, seen) : [];
  return receivers.some(receiver => isSchema(compiler, receiver, seen));
}

/** `keys` lead from the form's values to the one that this part of the schema is about. */
function* pathsIn(
  compiler: Compiler,
  part: TS.Node | undefined,
  keys: Key[],
  seen = new Set<TS.Node>(),
): Generator<ValidatorPath> {
  const { ts } = compiler;
  if (keys.length > MOST_KEYS) return;
  for (const node of valuesOf(compiler, part, seen)) {
    // A list, or options, may hold a `ref` or another schema for the same value.
    if (ts.isArrayLiteralExpression(node)) for (const each of node.elements) yield* pathsIn(compiler, each, keys, seen);
    if (ts.isObjectLiteralExpression(node)) {
      for (const each of node.properties) yield* pathsIn(compiler, givenValueOf(ts, each) ?? each, keys, seen);
    }
    if (!ts.isCallExpression(node)) continue;
    if (ts.isPropertyAccessExpression(node.expression))
      yield* pathsIn(compiler, node.expression.expression, keys, seen);
    const name = calleeName(ts, node);
    const [first, second] = node.arguments;
    if (name === "object" || name === "shape") {
      yield* fieldsOf(compiler, first, keys);
      // The pairs of fields that may depend on each other.
      yield* namesIn(ts, second, keys);
    } else if (name === "array" || name === "of") yield* pathsIn(compiler, first, [...keys, 0]);
    else if (name === "tuple" && first && ts.isArrayLiteralExpression(first)) {
      for (const [i, each] of first.elements.entries()) yield* pathsIn(compiler, each, [...keys, i]);
    } else {
      if (name === "test") yield* node.arguments.flatMap(argument => siblingsReadIn(compiler, argument, keys));
      if (name === "ref" || name === "when") yield* namesIn(ts, first, keys.slice(0, -1));
      for (const argument of node.arguments) yield* pathsIn(compiler, argument, keys, seen);
    }
  }
}

function* fieldsOf(compiler: Compiler, shape: TS.Node | undefined, parentKeys: Key[]): Generator<ValidatorPath> {
  const { ts } = compiler;
  for (const property of valuesOf(compiler, shape)
    .filter(ts.isObjectLiteralExpression)
    .flatMap(it => [...it.properties])) {
    const value = givenValueOf(ts, property);
    const node = writtenKeyOf(ts, property);
    if (node) yield { node, parentKeys, isOneKey: true };
    if (property.name) yield* pathsIn(compiler, value, [...parentKeys, keyOfProperty(compiler, property.name)]);
    else yield* fieldsOf(compiler, value, parentKeys);
  }
}

/** A path, or a list of them. One that starts with `$` is in the context, and one that starts with a dot in the value. */
function namesIn(ts: TypeScript, node: TS.Node | undefined, parentKeys: Key[]): ValidatorPath[] {
  if (node && ts.isArrayLiteralExpression(node)) return node.elements.flatMap(each => namesIn(ts, each, parentKeys));
  return node && isString(ts, node) && !/^.[$.]/.test(node.getText()) ? [{ node, parentKeys }] : [];
}

/** What a test reads beside its own value, as in `this.parent.password`. That is typed `any`. */
function siblingsReadIn({ ts }: Compiler, test: TS.Node, keys: Key[]): ValidatorPath[] {
  return [...descendants(test)]
    .filter(ts.isPropertyAccessExpression)
    .filter(({ expression }) => /^\w+\??\.parent$/.test(expression.getText()))
    .map(({ name }) => ({ node: name as TS.Identifier, parentKeys: keys.slice(0, -1), isOneKey: true }));
}
