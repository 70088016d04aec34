import type { UnpluginOptions } from "unplugin";
import { rollupLikePlugin } from "../rollup-like";

interface ViteContext {
  environment?: { config: { command: string; build: { sourcemap: unknown } } };
}

function wantsSourceMap({ environment }: ViteContext): boolean {
  return environment?.config.command !== "build" || Boolean(environment.config.build.sourcemap);
}

export default function pathof(): UnpluginOptions & { config(): object } {
  return {
    ...rollupLikePlugin(wantsSourceMap),
    // Vite builds workers, and pre-bundles dependencies, with plugin lists of their own.
    config: () => ({
      worker: { plugins: () => [rollupLikePlugin(wantsSourceMap)] },
      optimizeDeps: { rolldownOptions: { plugins: [rollupLikePlugin()] } },
    }),
  };
}
