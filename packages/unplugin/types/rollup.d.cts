/**
 * Compiles `pathof.macro` in Vite, Vitest, Rollup or Rolldown, ahead of every other transform.
 *
 * @example
 * import pathof from "unplugin-pathof/vite";
 * export default defineConfig({ plugins: [pathof(), react()] });
 */
declare function pathof(): { name: string };

export = pathof;
