// A chain is the body of a selector, such as `m.lines[k].qty`. Its model is `m`, and its dynamic keys are `k` and `j`.
import { run } from "../../engines/index.mjs";

/** Gives, for each chain, a function from its dynamic keys to its path, or `undefined` if a key of it is refused. */
export async function compileChains(engine, callee, chains) {
  const result = await engine.compile(moduleOf(callee, chains), "paths.js");
  if (!result.errors) return run(result.code).paths;

  const other = result.errors.find(({ message }) => !/\[PO40[12]\]$/.test(message));
  if (other) throw new Error(other.message);
  const refusedLines = new Set(result.errors.map(({ line }) => line));
  const rest = chains.map((chain, i) => (refusedLines.has(i + 2) ? undefined : chain));
  return compileChains(engine, callee, rest);
}

export async function pathFrom(engine, callee, chain, ...dynamicKeys) {
  const [path] = await compileChains(engine, callee, [chain]);
  return path(...dynamicKeys);
}

/** Chain `i` is on line `i + 2`. */
function moduleOf(callee, chains) {
  const lines = chains.map(chain => (chain ? `(k, j) => ${callee}(m => ${chain}),` : "undefined,"));
  return ['import { pathof } from "pathof.macro"; export const paths = [', ...lines, "];"].join("\n");
}

/** A string literal that stays on one line, whatever the key holds. */
export function literalOf(key) {
  return JSON.stringify(key).replaceAll(/[^ -~]/g, unit => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
