import type { Plugin } from "esbuild";
import type { UnpluginOptions } from "unplugin";
import { astroPlugins } from "../astro";
import { followingMdx, type Named, rollupLikePlugin } from "../rollup-like";

interface ViteContext {
  environment?: { config: { command: string; build: { sourcemap: unknown } } };
}

/** Vite gives its config hooks a context from version 7. */
type ConfigContext = { meta?: { rolldownVersion?: string } } | undefined;

interface ViteHooks {
  config(this: ConfigContext): object;
  configEnvironment(this: ConfigContext, name: string): object | undefined;
  configResolved(config: { plugins: Named[] }): void;
}

function wantsSourceMap({ environment }: ViteContext): boolean {
  return environment?.config.command !== "build" || Boolean(environment.config.build.sourcemap);
}

/** Before version 8, Vite pre-bundles dependencies with esbuild. Each version warns of the other's options, or ignores them. */
function preBundling(context: ConfigContext): object {
  if (context?.meta?.rolldownVersion) return { optimizeDeps: { rolldownOptions: { plugins: [rollupLikePlugin()] } } };
  const plugin: Plugin = {
    name: "pathof",
    async setup(build) {
      // The search for dependencies has the same plugins, and must load the app's files itself.
      if (build.initialOptions.plugins?.some(({ name }) => name === "vite:dep-scan")) return;
      await (await import("./esbuild")).default().setup(build);
    },
  };
  return { optimizeDeps: { esbuildOptions: { plugins: [plugin] } } };
}

function aroundAstro(plugin: Named): Named[] {
  return plugin.name === "astro:build" ? astroPlugins().toSpliced(1, 0, plugin) : [plugin];
}

export default function pathof(): UnpluginOptions & ViteHooks {
  return {
    ...rollupLikePlugin(wantsSourceMap),
    // Vite builds workers, and pre-bundles dependencies, with plugin lists of their own.
    config() {
      return { worker: { plugins: () => [rollupLikePlugin(wantsSourceMap)] }, ...preBundling(this) };
    },
    // The browser's environment alone inherits those options.
    configEnvironment(name) {
      return name === "client" ? undefined : preBundling(this);
    },
    // `enforce` and `order` cannot say "next to that plugin".
    configResolved({ plugins }) {
      plugins.splice(0, plugins.length, ...followingMdx(plugins).flatMap(aroundAstro));
    },
  };
}
