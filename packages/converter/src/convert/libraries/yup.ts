import type TS from "typescript";
import { type Compiler, descendants, type TypeScript } from "../../compiler";
import type { Key } from "../flow/keys";
import { calleeName } from "../syntax/calls";
import { isString } from "../syntax/expressions";
import type { Library, ValidatorPath } from "./library";
import { pathsInSchema, type SchemaWords } from "./schema-keys";

export const yup: Library = {
  packages: ["yup", "@types/yup"],
  style: "dot",
  isValidator: true,
  pathsInValidator: (compiler, validator) => pathsInSchema(compiler, WORDS, validator),
};

const WORDS: SchemaWords = {
  library: yup,
  objects: ["object", "shape"],
  lists: ["array", "of"],
  // A tuple's schemas are for other values.
  takesSchemas: name => name !== "tuple",
  pathsOfCall(compiler, call, keys) {
    const { ts } = compiler;
    const name = calleeName(ts, call);
    const [first, second] = call.arguments;
    // The pairs of fields that may depend on each other.
    if (name === "shape") return namesIn(ts, second, keys);
    if (name === "test") return call.arguments.flatMap(argument => siblingsReadIn(compiler, argument, keys));
    return name === "ref" || name === "when" ? namesIn(ts, first, keys.slice(0, -1)) : [];
  },
};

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
