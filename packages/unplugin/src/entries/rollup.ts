import type { UnpluginOptions } from "unplugin";
import { rollupLikePlugin } from "../rollup-like";

export default function pathof(): UnpluginOptions {
  return rollupLikePlugin();
}
