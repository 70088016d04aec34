import { build } from "esbuild";

const shared = { bundle: true, outdir: "dist", target: "es2022", logLevel: "warning" };

await Promise.all([
  // Babel and babel-plugin-macros both expect `require` to give the function itself.
  build({
    ...shared,
    entryPoints: ["src/macro.ts", "src/babel.ts"],
    format: "cjs",
    footer: { js: "module.exports = module.exports.default;" },
  }),
  build({ ...shared, entryPoints: ["src/guard.ts"], format: "cjs", platform: "node", target: "es2018" }),
  build({ ...shared, entryPoints: ["src/guard.ts"], format: "esm", target: "es2018", outExtension: { ".js": ".mjs" } }),
]);
