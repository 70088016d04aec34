import { MACRO_MODULE } from "@pathof/core";
import type { UnpluginOptions } from "unplugin";
import { MARKDOWN_ID } from "./ids";
import { type Bundler, pluginFor } from "./plugin";
import { describe } from "./report";

interface RollupContext {
  error(message: string, offset: number): never;
}

export interface Named {
  name: string;
}

/** unplugin's format is Rollup's own, so these bundlers are spared the time it takes to load unplugin. */
function pluginWith(hook: object, wantsSourceMap?: Bundler["wantsSourceMap"]): UnpluginOptions {
  const plugin = pluginFor({
    report: (context, problems, code, id) =>
      (context as unknown as RollupContext).error(describe(problems, code, id, false), problems[0].offset),
    wantsSourceMap,
    // @rollup/plugin-typescript strips types as it loads a file, ahead of every transform.
    types: false,
  });
  Object.assign(plugin.transform as object, hook);
  return plugin;
}

export function rollupLikePlugin(wantsSourceMap?: Bundler["wantsSourceMap"]): UnpluginOptions {
  // Ahead even of plugins that are listed first, such as the one that runs the React Compiler.
  return pluginWith({ order: "pre" }, wantsSourceMap);
}

/** The plugins, with one of ours straight after the one that compiles MDX. */
export function followingMdx(plugins: Named[]): Named[] {
  const follower = { ...pluginWith({ filter: { id: MARKDOWN_ID, code: MACRO_MODULE } }), name: "pathof:mdx" };
  return plugins.flatMap(plugin => (plugin?.name === "@mdx-js/rollup" ? [plugin, follower] : [plugin]));
}

/** For Rollup and Rolldown, which let a plugin change the list that it is in. */
export function bundlerPlugin(): UnpluginOptions & { options(given: { plugins: Named[] }): object } {
  return {
    ...rollupLikePlugin(),
    options: given => ({ ...given, plugins: followingMdx([given.plugins].flat(Infinity) as Named[]) }),
  };
}
