import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build, transform } from "esbuild";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = readdirSync("src/entries").map(file => basename(file, ".ts"));
const target = { platform: "node", target: "node20", logLevel: "warning" };
const split = {
  ...target,
  entryPoints: entries.map(name => `src/entries/${name}.ts`),
  bundle: true,
  format: "esm",
  splitting: true,
  outdir: "dist",
  external: Object.keys(dependencies),
};

// `require` gives the default export itself, which also serves as `.default`.
const AS_DEFAULT =
  "if (module.exports.default) module.exports = Object.assign(module.exports.default, module.exports);";

/** esbuild shares code only between ES modules, so each of those is converted on its own. */
async function buildCommonJs() {
  const { outputFiles } = await build({ ...split, outExtension: { ".js": ".cjs" }, write: false });
  for (const { path, text } of outputFiles) {
    const { code } = await transform(text, {
      ...target,
      format: "cjs",
      define: { "import.meta.url": "__filename" },
      supported: { "dynamic-import": false },
      footer: entries.includes(basename(path, ".cjs")) ? AS_DEFAULT : "",
    });
    writeFileSync(path, code);
  }
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
await Promise.all([build({ ...split, outExtension: { ".js": ".mjs" } }), buildCommonJs()]);
