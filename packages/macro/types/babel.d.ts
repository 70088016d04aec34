/**
 * The Babel plugin that compiles `pathof.macro`. It takes no options, and runs before every other plugin.
 *
 * @example
 * // babel.config.json
 * { "plugins": ["pathof.macro/babel"] }
 */
declare function pathofPlugin(babel: object): { name: string; visitor: {} };

export = pathofPlugin;
