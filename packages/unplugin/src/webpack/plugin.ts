import { MODULE_ID } from "../ids";
import { addFollowers, type Compiler, ruleAhead } from "./rules";

/** unplugin's loader will not do here: it runs only at one place, and a cache does not know our code behind it. */
export function webpackLikePlugin(): { apply(compiler: Compiler): void } {
  return {
    apply(compiler) {
      addFollowers(compiler);
      compiler.options.module.rules.unshift(ruleAhead(MODULE_ID));
    },
  };
}
