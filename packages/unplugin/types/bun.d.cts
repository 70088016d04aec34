/**
 * Compiles `pathof.macro` in Bun. List it before any plugin that loads scripts.
 * For `bun run` and `bun test`, give it to `Bun.plugin`, or preload `unplugin-pathof/register`, which does that.
 *
 * @example
 * import pathof from "unplugin-pathof/bun";
 * await Bun.build({ entrypoints: ["src/main.tsx"], outdir: "dist", plugins: [pathof()] });
 */
declare function pathof(): { name: string; setup(build: object): void };

export = pathof;
