// What to say when no transform ran.
import { message } from "./message";

export function notCompiled(): string {
  return message(
    "PO900",
    [
      "this call was not compiled. Add the line for your toolchain:",
      '  Next.js           export default withPathof(nextConfig), from "unplugin-pathof/next"',
      '  Vite, Vitest      plugins: [pathof()], from "unplugin-pathof/vite"',
      '  other bundlers    plugins: [pathof()], from "unplugin-pathof/rollup", /rolldown, /esbuild, /webpack or /rspack',
      '  SWC, @swc/jest    jsc: { experimental: { plugins: [["swc-plugin-pathof", {}]] } }',
      '  Babel, babel-jest plugins: ["pathof.macro/babel"], or "macros" with babel-plugin-macros',
      "",
    ].join("\n"),
  );
}
