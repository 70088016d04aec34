// Where our loaders go among the rules of webpack or Rspack.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { AFTER_TS_LOADER, TS_LOADER } from "./ts-loader";

type Use = string | { loader?: string; options?: unknown; ident?: string };

export interface Rule {
  test?: unknown;
  enforce?: string;
  loader?: string;
  options?: unknown;
  use?: Use | Use[];
  oneOf?: Rule[];
  rules?: Rule[];
}

export interface Compiler {
  options: { module: { rules: Rule[] } };
}

export function loaderPath(name = "loader"): string {
  return createRequire(import.meta.url).resolve(`./${name}.cjs`);
}

let hash: string | undefined;

/**
 * Goes into the loader's request, so that a cache on disk lets go of what another build of this package made.
 * webpack's own check compares only the package's version, which a tarball need not change.
 */
export function fingerprint(): string {
  if (hash !== undefined) return hash;
  const folder = dirname(loaderPath());
  const files = readdirSync(folder).filter(file => file.endsWith(".cjs"));
  const sum = createHash("sha256");
  for (const file of files.toSorted()) sum.update(readFileSync(join(folder, file)));
  return (hash = sum.digest("hex").slice(0, 12));
}

/** A request names its loader's options by their `ident`. */
function ourLoader(): Use {
  return { loader: loaderPath(), options: {}, ident: `pathof-${fingerprint()}` };
}

export function ruleAhead(test: RegExp): Rule {
  return { test, enforce: "pre", use: [ourLoader()] };
}

/** Adds the loaders that must run straight after one of the user's. Their rules may be shared, so those are copied. */
export function addFollowers({ options: { module } }: Compiler): void {
  module.rules = module.rules.map(withFollowers);
}

function withFollowers(rule: Rule): Rule {
  // A list of rules may also hold "..." and falsy values.
  if (typeof rule !== "object" || !rule) return rule;
  const { loader, options, ...rest } = rule;
  const given = loader ? [options ? { loader, options } : loader] : [rule.use ?? []].flat();
  const use = typeof rule.use === "function" ? [] : given.flatMap(each => [...followersOf(each, rule), each]);
  let result = use.length > given.length ? { ...rest, use } : rule;
  for (const key of ["oneOf", "rules"] as const)
    if (rule[key]) result = { ...result, [key]: rule[key].map(withFollowers) };
  return result;
}

function followersOf(use: Use, { test }: Rule): Use[] {
  const name = typeof use === "string" ? use : use?.loader;
  if (name === undefined) return [];
  if (TS_LOADER.test(name)) return [loaderPath(AFTER_TS_LOADER)];
  // Which of the rule's loaders compiles MDX is not known, so ours follows each, and acts once it meets a script.
  return [test].flat().some(takesMarkdown) ? [ourLoader()] : [];
}

function takesMarkdown(test: unknown): boolean {
  return test instanceof RegExp && ["/page.mdx", "/page.md"].some(file => file.search(test) >= 0);
}
