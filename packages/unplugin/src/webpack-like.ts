import type { UnpluginOptions } from "unplugin";
import { pluginFor } from "./plugin";
import { describe } from "./report";

export function webpackLikePlugin(): UnpluginOptions {
  return pluginFor({
    types: false,
    report: (context, problems, code, id) => context.error(describe(problems, code, id, true)),
  });
}
