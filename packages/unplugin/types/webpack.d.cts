/**
 * Compiles `pathof.macro` in webpack or Rspack, ahead of the other loaders.
 *
 * @example
 * import pathof from "unplugin-pathof/webpack";
 * export default { plugins: [pathof()] };
 */
declare function pathof(): { apply(compiler: object): void };

export = pathof;
