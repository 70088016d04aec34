import type { PluginObj } from "@babel/core";
import { type Babel, transform } from "./transform";

export default function pathofPlugin(babel: Babel): PluginObj {
  return {
    name: "pathof",
    // `pre` comes before every plugin's visitor, so the React Compiler and istanbul see only the result.
    pre: file => transform(babel, file, { runsFirst: true, isRemovedByHost: () => false }),
    visitor: {},
  };
}
