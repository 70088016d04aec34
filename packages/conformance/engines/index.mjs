// An engine compiles a file through a published entry in its real host:
//   compile(code, filename) resolves to { code }, which is JavaScript, or to { errors: [{ message, line, column }] }.
// Lines count from 1 and columns from 0, in UTF-16 units.
import { babelMacro, babelPlugin } from "./babel.mjs";
import { swcEngine } from "./swc.mjs";
import { unplugin } from "./unplugin.mjs";

export { run } from "./run.mjs";

export const engines = [babelMacro, babelPlugin, swcEngine("swc-oldest"), swcEngine("@swc/core"), unplugin];

/** These see types, which SWC otherwise strips before its plugins run. */
export const pluginFirstEngines = ["swc-oldest", "@swc/core"].map(host => swcEngine(host, { runPluginFirst: true }));
