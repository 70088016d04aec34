/**
 * Compiles `pathof.macro` in Next.js, under Turbopack and webpack, ahead of the React Compiler.
 * The config may be an object, a promise or a function. Its own rules and `webpack` function are kept.
 *
 * @example
 * // next.config.ts
 * import { withPathof } from "unplugin-pathof/next";
 * export default withPathof({ reactCompiler: true });
 */
export declare function withPathof<Config extends object = {}>(nextConfig?: Config): Config;
