// The hooks of `module.register`, which run in a thread of their own. Only register.ts loads this.
import type { LoadHook, ResolveHook } from "node:module";
import { answerReads } from "../node/reads";
import { compileScript, fileOf } from "../node/script";

const modules = new Set<string | undefined>();

/** No program runs in this thread, so whoever reads a module's file here is a loader. */
export function initialize(): void {
  answerReads(file => (modules.has(file) ? compileScript(file) : undefined));
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  const resolved = await next(specifier, context);
  modules.add(fileOf(resolved.url));
  return resolved;
};

export const load: LoadHook = (url, context, next) => {
  // Given a text, Node would run CommonJS with a lesser `require`, and past tsx. node/commonjs.ts sees it later.
  const script = context.format === "commonjs" ? undefined : compileScript(fileOf(url));
  // Node takes this in place of the file, at the far end of the chain, so every other hook comes after us.
  // Node does not document `context.source`. The tests of the runners show that each Node still reads it.
  return next(url, script ? Object.assign({}, context, { source: script.compiled }) : context);
};
