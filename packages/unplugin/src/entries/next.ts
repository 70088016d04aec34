import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { MACRO_MODULE } from "@pathof/core";

interface WebpackConfig {
  module: { rules: unknown[] };
}

interface Turbopack {
  rules?: Record<string, unknown>;
}

interface NextConfig {
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
  turbopack?: Turbopack;
  experimental?: { turbo?: Turbopack };
}

type Config = NextConfig | Promise<NextConfig> | ((...args: unknown[]) => NextConfig | Promise<NextConfig>);

// Next 15 turns its React Compiler off if there is a rule for `*.tsx`, and a user may have one for the usual globs.
const SCRIPTS = "*.{cjs,cts,js,jsx,mjs,mts,ts,tsx}";

export function withPathof(config: Config = {}): Config {
  if (typeof config === "function") return (...args) => withPathof(config(...args)) as NextConfig | Promise<NextConfig>;
  if (config instanceof Promise) return config.then(resolved => withPathof(resolved) as NextConfig);

  const loader = createRequire(import.meta.url).resolve("./loader.cjs");
  return {
    ...config,
    ...turbopackOptions(config, loader),
    webpack(given, context) {
      const result = config.webpack ? config.webpack(given, context) : given;
      result.module.rules.push({ test: /\.[cm]?[jt]sx?$/, enforce: "pre", loader });
      return result;
    },
  };
}

function turbopackOptions(config: NextConfig, loader: string): NextConfig {
  const [major, minor] = nextVersion();
  const loaders = [loader];
  // Next 15 cannot filter by content, so there the rule passes over node_modules instead.
  const rule =
    major >= 16
      ? { condition: { content: new RegExp(MACRO_MODULE.replace(".", "\\.")) }, loaders }
      : { foreign: false, default: { loaders } };
  if (major >= 16 || (major === 15 && minor >= 3)) return { turbopack: withRule(config.turbopack, rule) };
  return { experimental: { ...config.experimental, turbo: withRule(config.experimental?.turbo, rule) } };
}

/** Rules run in order, and Next adds the React Compiler's last. */
function withRule(turbopack: Turbopack | undefined, rule: object): Turbopack {
  const rules = turbopack?.rules ?? {};
  // Saying an extension again makes another key for the same files.
  let glob = SCRIPTS;
  while (glob in rules) glob = glob.replace("}", ",tsx}");
  return { ...turbopack, rules: { [glob]: rule, ...rules } };
}

/** Of the Next that is running or, failing that, of the project's. */
function nextVersion(): number[] {
  for (const from of [resolve(process.argv[1] ?? "."), join(process.cwd(), "package.json")]) {
    try {
      return (createRequire(from)("next/package.json") as { version: string }).version.split(".").map(Number);
    } catch {
      // Not installed there.
    }
  }
  return [Infinity];
}
