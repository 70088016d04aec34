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
  // The second statement never runs. Node reads from it which names an `import` may take.
  footer: { js: "module.exports = module.exports.default;\n0 && (module.exports = { meta, rules, configs });" },
  logLevel: "warning",
});
