// A wrapper may put its parameter into an array, as in `path: [field]`. That changes what its callers give.
import type TS from "typescript";
import type { TypeScript } from "../../compiler";
import type { Claim } from "../libraries/library";

type Reading = Pick<Claim, "isList" | "isOneKey">;

/**
 * How to read a caller's value, given the elements of arrays that hold the parameter, outermost first. Undefined if
 * other keys come before it, as in `["billing", field]`.
 */
export function readingAtCaller(
  ts: TypeScript,
  { isList, isOneKey }: Reading,
  elements: TS.Node[],
): Reading | undefined {
  const inPath = elements.slice(isList ? 1 : 0);
  if (inPath.some(it => (it.parent as TS.ArrayLiteralExpression).elements[0] !== it)) return undefined;
  // It is the path's first key. So an array there is a list of such keys, which the wrapper loops over.
  if (!inPath.every(ts.isSpreadElement)) return { isOneKey: true, isList: true };
  return { isOneKey, isList: isList && elements.slice(0, 1).every(ts.isSpreadElement) };
}
