// What to say when no transform ran, or a toolchain is set up so that a part of it will not.
import { message } from "./message";

/** One way to have the calls compiled. */
export class Route {
  constructor(
    readonly id: string,
    /** The tools that it serves, as their users call them. */
    readonly toolchain: string,
    /** The package to install beside pathof.macro, or "" for none. */
    readonly install: string,
    /** What to add to the toolchain's configuration or command. */
    readonly line: string,
  ) {}
}

/** A function, since a table at the top level would be compiled into the Wasm plugin, which has no use for it. */
export function routes(): Route[] {
  const unplugin = "unplugin-pathof";
  return [
    new Route("next", "Next.js", unplugin, 'export default withPathof(nextConfig), from "unplugin-pathof/next"'),
    new Route("vite", "Vite, Vitest", unplugin, 'plugins: [pathof()], from "unplugin-pathof/vite"'),
    new Route(
      "bundler",
      "other bundlers",
      unplugin,
      'plugins: [pathof()], from "unplugin-pathof/rollup", /rolldown, /esbuild, /webpack, /rspack or /bun',
    ),
    new Route(
      "jest",
      "Jest, next/jest",
      unplugin,
      'export default withPathof(jestConfig), from "unplugin-pathof/jest", as the outermost call',
    ),
    new Route(
      "node",
      "Node, tsx",
      unplugin,
      "--import unplugin-pathof/register, or in NODE_OPTIONS for another command",
    ),
    new Route("bun", "bun run, bun test", unplugin, "--preload unplugin-pathof/register"),
    new Route("swc", "SWC", "swc-plugin-pathof", 'jsc: { experimental: { plugins: [["swc-plugin-pathof", {}]] } }'),
    new Route("babel", "Babel, Expo", "", 'plugins: ["pathof.macro/babel"], or "macros" with babel-plugin-macros'),
    new Route("parcel", "Parcel", "", '{ "plugins": ["pathof.macro/babel"] } in babel.config.json, with @babel/core 7'),
  ];
}

export function notCompiled(): string {
  const all = routes();
  let text = "this call was not compiled. Add the line for the tool that ran this file:\n";
  for (let i = 0; i < all.length; i++) text += "  " + all[i].toolchain.padEnd(18) + all[i].line + "\n";
  return message("PO900", text);
}

export function transformerNotSync(transformer: string): string {
  return message(
    "PO910",
    "Jest needs this file at once, but the transformer " +
      transformer +
      " works only asynchronously. If that is only its `createTransformer`, name it by an absolute path. Otherwise drop withPathof, and call unplugin-pathof/transform ahead of it in a transformer of your own.",
  );
}

export function webpackIgnored(): string {
  return message(
    "PO911",
    "your Next.js config has a `webpack` function and no `turbopack` key, and Turbopack will not run that function. Next would stop here, but withPathof adds the key. Pass --webpack to run the function. To do without it, pass --turbopack or set `turbopack: {}`.",
  );
}
