/**
 * Compiles `pathof.macro` in esbuild. List it before any plugin that loads scripts.
 *
 * @example
 * import pathof from "unplugin-pathof/esbuild";
 * await build({ entryPoints: ["src/main.tsx"], bundle: true, plugins: [pathof()] });
 */
declare function pathof(): { name: string; setup(build: object): void | Promise<void> };

export = pathof;
