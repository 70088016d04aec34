import type TS from "typescript";
import { type Compiler, packageOf } from "../../compiler";
import { traceBack } from "../flow/trace";
import { LIBRARIES } from "../libraries/index";
import { calleeName, calleeOf } from "../syntax/calls";
import type { Slot } from "../syntax/slot";

/** Methods of strings and arrays. Their objects are often long chains, which are slow to type. */
const BUILT_IN = new Set(
  "join split includes indexOf startsWith endsWith replaceAll padStart padEnd concat localeCompare".split(" "),
);

/** Rules out, without asking for a type, the callees that are given most of an app's strings. */
export function mayTakePath(compiler: Compiler, { call }: Slot): boolean {
  const { ts } = compiler;
  const callee = calleeOf(ts, call);
  if (ts.isPropertyAccessExpression(callee) && BUILT_IN.has(calleeName(ts, call))) return false;
  const { node, keys } = traceBack(compiler, { node: callee, keys: [] });
  const isTaker = LIBRARIES.some(({ form }) => form?.pathMembers.includes(keys.at(-1) ?? ""));
  return isTaker || !isMadeWithoutModel(compiler, node);
}

/** Whether a package makes it without being given any of the app's types, as with `useTranslation()` or `styled.div`. */
function isMadeWithoutModel(compiler: Compiler, node: TS.Node): boolean {
  const { ts } = compiler;
  const isPlainCall = ts.isCallExpression(node) && !node.typeArguments && node.arguments.every(ts.isLiteralExpression);
  const maker = ts.isTaggedTemplateExpression(node) ? node.tag : isPlainCall && node.expression;
  const from = maker && packageOf(traceBack(compiler, { node: maker, keys: [] }).node);
  return Boolean(from && !from.includes("form") && !LIBRARIES.some(({ packages }) => packages.includes(from)));
}
