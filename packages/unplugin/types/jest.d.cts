/**
 * Compiles `pathof.macro` in Jest, ahead of the transformer that the config or its preset names.
 * The config may be an object, a promise or a function. With `next/jest`, wrap what `createJestConfig` returns.
 *
 * @example
 * // jest.config.mjs
 * import { withPathof } from "unplugin-pathof/jest";
 * export default withPathof({ preset: "ts-jest" });
 */
export declare function withPathof<Config extends object = {}>(jestConfig?: Config): Config;
