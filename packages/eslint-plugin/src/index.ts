import { name, version } from "../package.json";
import type Published from "../types/index.cjs";
import { preferSelector } from "./rules/prefer-selector";
import { typedModel } from "./rules/typed-model";
import { valid } from "./rules/valid";

type Plugin = typeof Published;

const plugin: Plugin = {
  meta: { name, version, namespace: "pathof" },
  rules: { valid, "prefer-selector": preferSelector, "typed-model": typedModel },
  configs: {} as Plugin["configs"],
};

function config(title: string, rules: string[]): Plugin["configs"]["recommended"] {
  return {
    name: `pathof/${title}`,
    plugins: { pathof: plugin },
    rules: Object.fromEntries(rules.map(rule => [`pathof/${rule}`, "error"])),
  };
}

plugin.configs = {
  recommended: config("recommended", ["valid"]),
  recommendedTypeChecked: config("recommended-type-checked", Object.keys(plugin.rules)),
};

export default plugin;
