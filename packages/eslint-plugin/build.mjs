import { build } from "esbuild";

// CommonJS, as a rule cannot wait for an `import()`, and the rules with types load TypeScript only once they run.
await build({
  entryPoints: ["src/index.ts"],
  outfile: "dist/index.cjs",
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  external: ["oxc-parser", "typescript"],
  footer: { js: "module.exports = module.exports.default;" },
  logLevel: "warning",
});
