// An engine compiles a file through a published entry in its real host:
//   compile(code, filename, { decorators }) resolves to { code }, which is JavaScript, or to
//   { errors: [{ message, line, column }] }. Lines count from 1 and columns from 0, in UTF-16 units.
import { createRequire } from "node:module";
import pathof from "unplugin-pathof/esbuild";
import { babelEngine } from "./babel.mjs";
import { swcEngine } from "./swc.mjs";
import { esbuildEngine } from "./unplugin.mjs";

export { run } from "./run.mjs";

const require = createRequire(import.meta.url);

const babelEngines = (suffix, options) => [
  { ...babelEngine(`Babel macro${suffix}`, [require("babel-plugin-macros")], options), id: "macro", isMacro: true },
  { ...babelEngine(`Babel plugin${suffix}`, [require("pathof.macro/babel")], options), id: "babel" },
];
const swcEngines = options => ["swc-oldest", "@swc/core"].map(host => swcEngine(host, options));

export const [babelMacro, babelPlugin] = babelEngines("");
export const unplugin = { ...esbuildEngine("unplugin", [pathof()]), id: "unplugin" };

export const engines = [babelMacro, babelPlugin, ...swcEngines(), unplugin];

/** These see types, which SWC otherwise strips before its plugins run. */
export const pluginFirstEngines = swcEngines({ runPluginFirst: true });

/** esbuild has no such target. */
export const es5Engines = [
  ...babelEngines(" for ES5", { presets: [[require("@babel/preset-env"), { targets: "ie 11", modules: false }]] }),
  ...swcEngines({ jsc: { target: "es5" } }).map(engine => ({ ...engine, name: `${engine.name} for ES5` })),
];
