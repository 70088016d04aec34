import { rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: ["src/main.ts", "src/worker.ts"],
  bundle: true,
  outdir: "dist",
  format: "esm",
  platform: "node",
  target: "node20",
  external: ["diff", "oxc-parser"],
  logLevel: "warning",
});
