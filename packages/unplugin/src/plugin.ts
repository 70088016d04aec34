import { MACRO_MODULE } from "@pathof/core";
import type { UnpluginContext, UnpluginOptions } from "unplugin";
import { MODULE_ID } from "./ids";
import type { Problem } from "./report";
import { type Options, transform } from "./transform";

/** What differs between bundlers. */
export interface Bundler extends Options {
  report(context: UnpluginContext, problems: Problem[], code: string, id: string): void;
  wantsSourceMap?(context: object): boolean;
}

export function pluginFor(bundler: Bundler): UnpluginOptions {
  return {
    name: "pathof",
    enforce: "pre",
    transform: {
      filter: { id: MODULE_ID, code: MACRO_MODULE },
      handler(code, id) {
        const outcome = transform(code, id, bundler);
        if (!outcome) return undefined;
        if ("problems" in outcome) return void bundler.report(this, outcome.problems, code, id);
        return {
          code: outcome.code,
          map: bundler.wantsSourceMap?.(this) === false ? { mappings: "" } : outcome.sourceMap(),
        };
      },
    },
  };
}
