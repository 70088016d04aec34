import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Rule } from "eslint";
import { name, version } from "../package.json";
import type Published from "../types/index.cjs";
import { knownPath } from "./rules/known-path";
import { preferSelector } from "./rules/prefer-selector";
import { typedModel } from "./rules/typed-model";
import { valid } from "./rules/valid";

type Plugin = typeof Published;

interface Entry {
  rule: Rule.RuleModule;
  severity: "error" | "warn";
  requiresTypeChecking: boolean;
}

const RULES: Record<keyof Plugin["rules"], Entry> = {
  valid: { rule: valid, severity: "error", requiresTypeChecking: false },
  "prefer-selector": { rule: preferSelector, severity: "error", requiresTypeChecking: true },
  "typed-model": { rule: typedModel, severity: "error", requiresTypeChecking: true },
  "known-path": { rule: knownPath, severity: "warn", requiresTypeChecking: true },
};

/** The one that is installed with the package, and so describes this version. */
const README = pathToFileURL(join(__dirname, "../README.md"));

function documented([id, { rule, requiresTypeChecking }]: [string, Entry]): [string, Rule.RuleModule] {
  const docs = { ...rule.meta?.docs, url: `${README}#${id}`, recommended: "recommended", requiresTypeChecking };
  return [id, { ...rule, meta: { ...rule.meta, docs } }];
}

const plugin: Plugin = {
  meta: { name, version, namespace: "pathof" },
  rules: Object.fromEntries(Object.entries(RULES).map(documented)) as Record<keyof typeof RULES, Rule.RuleModule>,
  configs: {} as Plugin["configs"],
};

/** `severityOf` gives nothing for a rule that the config does not mention. */
function config(
  title: string,
  severityOf: (entry: Entry) => Entry["severity"] | "off" | undefined,
): Plugin["configs"]["recommended"] {
  const rules = Object.entries(RULES).map(([id, entry]) => [`pathof/${id}`, severityOf(entry)]);
  return {
    name: `pathof/${title}`,
    plugins: { pathof: plugin },
    rules: Object.fromEntries(rules.filter(([, severity]) => severity)),
  };
}

plugin.configs = {
  recommended: config("recommended", entry => (entry.requiresTypeChecking ? undefined : entry.severity)),
  recommendedTypeChecked: config("recommended-type-checked", entry => entry.severity),
  disableTypeChecked: config("disable-type-checked", entry => (entry.requiresTypeChecking ? "off" : undefined)),
};

export default plugin;
