import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { MACRO_MODULE, webpackIgnored } from "@pathof/core";
import { addFollowers, fingerprint, loaderPath, type Rule, ruleAhead } from "../webpack/rules";

interface WebpackConfig {
  module: { rules: Rule[] };
  plugins?: object[];
}

interface Turbopack {
  rules?: Record<string, unknown>;
  /** The older form of `rules`, by extension. */
  loaders?: Record<string, unknown>;
}

interface NextConfig {
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
  turbopack?: Turbopack;
  experimental?: { turbo?: Turbopack; webpackBuildWorker?: boolean };
}

type Config = NextConfig | Promise<NextConfig> | ((...args: unknown[]) => NextConfig | Promise<NextConfig>);

// Next 15 turns its React Compiler off if there is a rule for `*.tsx`, and a user may have one for the usual globs.
const SCRIPTS = "*.{cjs,cts,js,jsx,mjs,mts,ts,tsx}";

export function withPathof(config: Config = {}): Config {
  if (typeof config === "function") return (...args) => withPathof(config(...args)) as NextConfig | Promise<NextConfig>;
  if (config instanceof Promise) return config.then(resolved => withPathof(resolved) as NextConfig);

  warnOfIgnoredWebpack(config);
  return {
    ...withTurbopackRule(withBuildWorker(config)),
    webpack(given, context) {
      const result = config.webpack ? config.webpack(given, context) : given;
      result.module.rules.push(ruleAhead(/\.[cm]?[jt]sx?$/));
      // As a plugin, it also sees the rules that an outer wrapper adds after this.
      (result.plugins ??= []).push({ apply: addFollowers });
      return result;
    },
  };
}

/**
 * Next 16 refuses such a config when it has picked Turbopack by itself, and our `turbopack` key hides that. Its workers
 * load the config again, and learn from the environment that the warning was given.
 */
function warnOfIgnoredWebpack({ webpack, turbopack }: NextConfig): void {
  if (process.env.TURBOPACK !== "auto" || !webpack || turbopack || process.env.PATHOF_WARNED_OF_WEBPACK) return;
  process.env.PATHOF_WARNED_OF_WEBPACK = "1";
  console.warn(webpackIgnored());
}

/** Next turns its build worker off for any `webpack` function, under Turbopack too. Ours is safe in the worker. */
function withBuildWorker(config: NextConfig): NextConfig {
  if (config.webpack || config.experimental?.webpackBuildWorker !== undefined) return config;
  return { ...config, experimental: { ...config.experimental, webpackBuildWorker: true } };
}

function withTurbopackRule(config: NextConfig): NextConfig {
  const [major, minor] = nextVersion();
  const loaders = [{ loader: loaderPath(), options: { fingerprint: fingerprint() } }];
  // Next 15 cannot filter by content, so there the rule passes over node_modules instead.
  const rule =
    major >= 16
      ? { condition: { content: new RegExp(MACRO_MODULE.replace(".", "\\.")) }, loaders }
      : { foreign: false, default: { loaders } };
  const { turbopack, experimental } = config;
  const olderRules = major >= 16 ? undefined : rulesOf(experimental?.turbo);
  // From 15.3, `turbopack.rules` takes the place of the older option's rules rather than joining them.
  if (major >= 16 || (major === 15 && minor >= 3))
    return { ...config, turbopack: { ...turbopack, rules: withRule(turbopack?.rules ?? olderRules, rule) } };
  return {
    ...config,
    experimental: { ...experimental, turbo: { ...experimental?.turbo, rules: withRule(olderRules, rule) } },
  };
}

function rulesOf({ rules, loaders = {} }: Turbopack = {}): Turbopack["rules"] {
  return rules ?? Object.fromEntries(Object.entries(loaders).map(([extension, list]) => [`*${extension}`, list]));
}

/** Rules run in order, and Next adds the React Compiler's last. */
function withRule(rules: Turbopack["rules"] = {}, rule: object): Turbopack["rules"] {
  // Saying an extension again makes another key for the same files.
  let glob = SCRIPTS;
  while (glob in rules) glob = glob.replace("}", ",tsx}");
  return { [glob]: rule, ...rules };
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
