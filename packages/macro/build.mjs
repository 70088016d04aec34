import { cpSync } from "node:fs";
import { build } from "esbuild";

const shared = { bundle: true, outdir: "dist", target: "es2022", logLevel: "warning" };

await Promise.all([
  // Babel and babel-plugin-macros both expect `require` to give the function itself.
  build({
    ...shared,
    entryPoints: ["src/macro.ts", "src/babel.ts", "src/forgotten/webpack-loader.ts"],
    entryNames: "[name]",
    format: "cjs",
    footer: { js: "module.exports = module.exports.default;" },
  }),
  build({ ...shared, entryPoints: ["src/guard.ts"], format: "cjs", platform: "node", target: "es2018" }),
  build({ ...shared, entryPoints: ["src/guard.ts"], format: "esm", target: "es2018", outExtension: { ".js": ".mjs" } }),
]);

// These are written for particular bundlers to read, so they ship as they are.
cpSync("src/forgotten", "dist", { recursive: true, filter: path => !path.endsWith(".ts") });
