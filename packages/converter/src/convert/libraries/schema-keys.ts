// Finds the keys in a schema that is built by a chain of calls, as in `object({ rows: array(object({ qty })) })`.
import type TS from "typescript";
import type { Compiler } from "../../compiler";
import { type Key, keyOfProperty } from "../flow/keys";
import { valuesOf } from "../flow/values";
import { calleeName, givenValueOf } from "../syntax/calls";
import { writtenKeyOf } from "../syntax/expressions";
import type { Library, ValidatorPath } from "./library";
import { exportedAs } from "./queries";

/** What a schema library calls its functions and methods. */
export interface SchemaWords {
  library: Library;
  /** These take an object of fields. */
  objects: string[];
  /** The last argument of these is the schema of each element. With none, that is what they are called on. */
  lists: string[];
  /** Whether the arguments of any other call may hold a schema for the same value. */
  takesSchemas(name: string): boolean;
  /** The other paths that a call names. `keys` lead from the form's values to the one that the call is about. */
  pathsOfCall?(compiler: Compiler, call: TS.CallExpression, keys: Key[]): ValidatorPath[];
}

/** How deep a schema may nest. One that is recursive would never end. */
const MOST_KEYS = 8;

export function* pathsInSchema(compiler: Compiler, words: SchemaWords, validator: TS.Node): Generator<ValidatorPath> {
  for (const value of valuesOf(compiler, validator)) {
    // A form may take the schema through an adapter, as in `resolver(schema)`.
    const isAdapter = compiler.ts.isCallExpression(value) && !isSchema(compiler, words.library, value);
    for (const schema of isAdapter ? valuesOf(compiler, value.arguments[0]) : [value]) {
      if (isSchema(compiler, words.library, schema)) yield* pathsIn(compiler, words, schema, []);
    }
  }
}

/** Whether a chain of calls starts at one of the library's functions. */
function isSchema(compiler: Compiler, library: Library, node: TS.Node, seen = new Set<TS.Node>()): boolean {
  const { ts } = compiler;
  if (!ts.isCallExpression(node)) return false;
  const callee = node.expression;
  if (exportedAs(compiler, library, callee) !== undefined) return true;
  const receivers = ts.isPropertyAccessExpression(callee) ? valuesOf(compiler, callee.expression, seen) : [];
  return receivers.some(receiver => isSchema(compiler, library, receiver, seen));
}

function* pathsIn(
  compiler: Compiler,
  words: SchemaWords,
  part: TS.Node | undefined,
  keys: Key[],
  seen = new Set<TS.Node>(),
): Generator<ValidatorPath> {
  const { ts } = compiler;
  const forSameValue = (nodes: readonly TS.Node[]): ValidatorPath[] =>
    nodes.flatMap(each => [...pathsIn(compiler, words, each, keys, seen)]);
  for (const node of keys.length > MOST_KEYS ? [] : valuesOf(compiler, part, seen)) {
    // A list, or options, may hold another schema for the same value.
    if (ts.isArrayLiteralExpression(node)) yield* forSameValue(node.elements);
    if (ts.isObjectLiteralExpression(node)) yield* forSameValue(node.properties.map(it => givenValueOf(ts, it) ?? it));
    if (!ts.isCallExpression(node)) continue;
    const name = calleeName(ts, node);
    const receivers = ts.isPropertyAccessExpression(node.expression) ? [node.expression.expression] : [];
    const isList = words.lists.includes(name);
    if (isList) yield* pathsIn(compiler, words, node.arguments.at(-1) ?? receivers[0], [...keys, 0]);
    if (!isList || node.arguments.length > 0) yield* forSameValue(receivers);
    if (words.objects.includes(name)) yield* fieldsOf(compiler, words, node.arguments[0], keys);
    else if (!isList && words.takesSchemas(name)) yield* forSameValue(node.arguments);
    yield* words.pathsOfCall?.(compiler, node, keys) ?? [];
  }
}

function* fieldsOf(
  compiler: Compiler,
  words: SchemaWords,
  shape: TS.Node | undefined,
  parentKeys: Key[],
): Generator<ValidatorPath> {
  const { ts } = compiler;
  for (const property of valuesOf(compiler, shape)
    .filter(ts.isObjectLiteralExpression)
    .flatMap(it => [...it.properties])) {
    const value = givenValueOf(ts, property);
    const node = writtenKeyOf(ts, property);
    if (node) yield { node, parentKeys, isOneKey: true };
    if (property.name) yield* pathsIn(compiler, words, value, [...parentKeys, keyOfProperty(compiler, property.name)]);
    else yield* fieldsOf(compiler, words, value, parentKeys);
  }
}
