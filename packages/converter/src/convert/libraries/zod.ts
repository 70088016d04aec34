import type TS from "typescript";
import { type Compiler, descendants } from "../../compiler";
import { callsWith } from "../flow/calls";
import { type Key, keyOfProperty } from "../flow/keys";
import { variableOf } from "../flow/references";
import type { TracedValue } from "../flow/trace";
import { Refusal } from "../reasons";
import { calleeName } from "../syntax/calls";
import { writtenNameOf } from "../syntax/expressions";
import { RESULT } from "../syntax/slot";
import type { Claim, Library, OwnChain } from "./library";
import { isDeclaredBy, sideOfSchema } from "./queries";
import { pathsInSchema, type SchemaWords } from "./schema-keys";

/** Methods that keep a schema's type. */
const REFINEMENTS = ["refine", "superRefine", "check"];

/** Where a schema has its keys. zod 4 has `_zod` and deprecates `_input`, and a refined schema of zod 3 has no `shape`. */
const KEYS_AT = [["shape"], ["_zod", "input"], ["_zod", "output"], ["_input"], ["_output"]];

type MethodCall = TS.CallExpression & { expression: TS.PropertyAccessExpression };

export const zod: Library = {
  packages: ["zod"],
  style: "keys",
  takesKeyArrays: true,
  isValidator: true,
  // React Hook Form files an error under `root` for a form or a list as a whole.
  reservedKeys: ["root"],
  schemaTypes: {
    namespace: "z",
    modules: /^zod(\/v\d)?$/,
    sides: { input: { typeName: "input", member: "_input" }, output: { typeName: "infer", member: "_output" } },
  },
  mayHavePaths: text => /\.(?:refine|addIssue|issues)\b/.test(text) && /\bpath["']?\s*[:,}]/.test(text),
  pathsInValidator: (compiler, validator) => pathsInSchema(compiler, WORDS, validator),
  claimOfContext,
  claimPath(compiler, { call, names }): Claim | undefined {
    if (names.filter(name => name !== RESULT).join() !== "path") return undefined;
    if (callsMethod(compiler, call, ["refine"])) return claimOfRefine(compiler, call);
    const filedIn = (node: TS.Expression): Claim => claimOfContext(compiler, { node, keys: [] });
    if (callsMethod(compiler, call, ["addIssue"])) return filedIn(call.expression.expression);
    // `payload.issues.push({ path })`, in `.check()`.
    const { ts } = compiler;
    if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return undefined;
    const issues = call.expression.expression;
    return isMember(compiler, issues, ["issues"]) ? filedIn(issues.expression) : undefined;
  },
};

const WORDS: SchemaWords = {
  library: zod,
  objects: ["object", "strictObject", "looseObject", "extend"],
  lists: ["array", "record"],
  takesSchemas: name => /^(?:union|discriminatedUnion|intersection|and|or|merge|optional|nullable|lazy)$/.test(name),
  pathsOfCall({ ts }, call, parentKeys) {
    const inside = REFINEMENTS.includes(calleeName(ts, call)) ? call.arguments.flatMap(it => [...descendants(it)]) : [];
    const paths = inside
      .filter(ts.isPropertyAssignment)
      .filter(it => writtenNameOf(it) === "path" && ts.isArrayLiteralExpression(it.initializer));
    return paths.map(({ initializer }) => ({ node: initializer, parentKeys }));
  },
};

function isMember({ ts, checker }: Compiler, node: TS.Node, names: string[]): node is TS.PropertyAccessExpression {
  if (!ts.isPropertyAccessExpression(node) || !names.includes(node.name.text)) return false;
  return isDeclaredBy(zod, checker.getSymbolAtLocation(node)?.declarations?.[0]);
}

function callsMethod(compiler: Compiler, node: TS.Node, names: string[]): node is MethodCall {
  return compiler.ts.isCallExpression(node) && isMember(compiler, node.expression, names);
}

function claimOfRefine(compiler: Compiler, call: MethodCall): Claim {
  return { ...claimOfSchema(compiler, call), circular: new Refusal("unnamed-schema") };
}

/** The model is the output of the schema that the refinement is called on. */
function claimOfSchema(compiler: Compiler, call: MethodCall): Claim {
  const { checker } = compiler;
  let schema: TS.Expression = call.expression.expression;
  const type = checker.getTypeAtLocation(schema);
  const [input, output] = (["input", "output"] as const).map(side => sideOfSchema(compiler, zod, type, side));
  if (!input || !output) return { model: new Refusal("no-model") };
  while (callsMethod(compiler, schema, REFINEMENTS)) schema = schema.expression.expression;
  // After a transform, a path may still name the field that the user filled in.
  return { model: output, otherModels: () => [input], schema, ownChains: ownChainsOf(compiler, call) };
}

/** A path starts at the schema whose refinement made the context, whichever part of the value a helper is handed. */
function claimOfContext(compiler: Compiler, form: TracedValue): Claim {
  const { ts } = compiler;
  const context = form.keys.length === 0 ? form.node : undefined;
  const [call, ...others] = refinementsGiving(compiler, context, new Set()) ?? [];
  const claim = call && claimOfSchema(compiler, call);
  if (!claim || others.some(other => claimOfSchema(compiler, other).model !== claim.model)) {
    return { form, model: new Refusal("no-model", "a shared refinement, whose value may not be the root") };
  }
  // What a function returns is read while the schema's type is worked out. The statements of its block are not.
  const owner = variableOf(compiler, context as TS.Identifier)!.valueDeclaration!.parent as TS.FunctionLikeDeclaration;
  return { ...(owner.body && ts.isBlock(owner.body) ? claim : claimOfRefine(compiler, call)), form };
}

/** Follows a context up through the functions that pass it on. Undefined if one of their callers is out of sight. */
function refinementsGiving(
  compiler: Compiler,
  context: TS.Node | undefined,
  seen: Set<TS.Node>,
): MethodCall[] | undefined {
  const { ts } = compiler;
  const parameter = context && ts.isIdentifier(context) ? variableOf(compiler, context)?.valueDeclaration : undefined;
  if (!parameter || !ts.isParameter(parameter)) return undefined;
  if (seen.has(parameter)) return [];
  seen.add(parameter);
  const index = parameter.parent.parameters.indexOf(parameter);
  const found = callsWith(compiler, parameter.parent)?.map(({ call, isCallee }) => {
    if (isCallee) return refinementsGiving(compiler, call.arguments[index], seen);
    return callsMethod(compiler, call, REFINEMENTS) ? [call] : undefined;
  });
  return found?.every(each => each !== undefined) ? found.flat() : undefined;
}

/** Goes up to the constant whose value holds the refinement, and notes the keys of the objects and arrays on the way. */
function ownChainsOf(compiler: Compiler, refinement: TS.Node): OwnChain[] {
  const { ts } = compiler;
  const parentKeys: Key[] = [];
  let node = refinement.parent;
  for (; ts.isExpression(node) || ts.isPropertyAssignment(node); node = node.parent) {
    if (ts.isFunctionLike(node)) return [];
    if (ts.isPropertyAssignment(node)) parentKeys.unshift(keyOfProperty(compiler, node.name));
    if (ts.isCallExpression(node) && calleeName(ts, node) === "array") parentKeys.unshift(0);
  }
  const constant = ts.isVariableDeclaration(node) && node.name;
  return constant && ts.isIdentifier(constant) ? KEYS_AT.map(members => ({ constant, members, parentKeys })) : [];
}
