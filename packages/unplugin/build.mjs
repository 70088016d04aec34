import { readdirSync, rmSync } from "node:fs";
import { build } from "esbuild";

const entries = readdirSync("src/entries").map(file => `src/entries/${file}`);
const shared = {
  bundle: true,
  outdir: "dist",
  platform: "node",
  target: "node20",
  external: ["magic-string", "oxc-parser", "unplugin"],
  logLevel: "warning",
};

rmSync("dist", { recursive: true, force: true });
await Promise.all([
  build({ ...shared, entryPoints: entries, format: "esm", splitting: true, outExtension: { ".js": ".mjs" } }),
  build({
    ...shared,
    entryPoints: entries,
    format: "cjs",
    outExtension: { ".js": ".cjs" },
    define: { "import.meta.url": "__filename" },
    // `require` gives the default export itself, which also serves as `.default`.
    footer: {
      js: "if (module.exports.default) module.exports = Object.assign(module.exports.default, module.exports);",
    },
  }),
]);
