import type { UnpluginOptions } from "unplugin";
import { type Bundler, pluginFor } from "./plugin";
import { describe } from "./report";

interface RollupContext {
  error(message: string, offset: number): never;
}

/** unplugin's format is Rollup's own, so these bundlers are spared the time it takes to load unplugin. */
export function rollupLikePlugin(wantsSourceMap?: Bundler["wantsSourceMap"]): UnpluginOptions {
  const plugin = pluginFor({
    report: (context, problems, code, id) =>
      (context as unknown as RollupContext).error(describe(problems, code, id, false), problems[0].offset),
    wantsSourceMap,
    // @rollup/plugin-typescript strips types as it loads a file, ahead of every transform.
    types: false,
  });
  // Ahead even of plugins that are listed first, such as the one that runs the React Compiler.
  Object.assign(plugin.transform as object, { order: "pre" });
  return plugin;
}
