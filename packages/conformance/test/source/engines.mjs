// Two engines straight from their TypeScript, so that a change to the core can be tried without a build.
import plugin from "../../../macro/src/babel.ts";
import pathof from "../../../unplugin/src/entries/esbuild.ts";
import { babelEngine } from "../../engines/babel.mjs";
import { esbuildEngine } from "../../engines/unplugin.mjs";

export const sourceEngines = [
  { ...babelEngine("Babel plugin", [plugin]), id: "babel" },
  { ...esbuildEngine("unplugin", [pathof()]), id: "unplugin" },
];
