// What withPathof makes of a config. The end-to-end tests give it to Next.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inScratchFolder } from "../../engines/scratch.mjs";

const entry = createRequire(import.meta.url).resolve("unplugin-pathof/next");

/** In a process of its own, since the version is that of the Next which runs it. */
function configIn(version, config) {
  return inScratchFolder(folder => {
    mkdirSync(join(folder, "node_modules/next"), { recursive: true });
    writeFileSync(join(folder, "node_modules/next/package.json"), JSON.stringify({ version }));
    const script = `console.log(JSON.stringify(require(${JSON.stringify(entry)}).withPathof(${config})))`;
    writeFileSync(join(folder, "next.cjs"), script);
    return JSON.parse(execFileSync(process.execPath, [join(folder, "next.cjs")], { encoding: "utf8" }));
  });
}

test.each([
  ["{}", true],
  ["{ experimental: { webpackBuildWorker: false } }", false],
  ["{ webpack: config => config }", undefined],
])("given %s, the build worker is %s, as Next would have it", async (config, worker) => {
  expect((await configIn("16.0.0", config)).experimental?.webpackBuildWorker).toBe(worker);
});

test.each([
  ["15.5.0", '{ experimental: { turbo: { rules: { "*.svg": ["svg"] } } } }'],
  ["15.5.0", '{ experimental: { turbo: { loaders: { ".svg": ["svg"] } } } }'],
  ["15.5.0", '{ turbopack: { rules: { "*.svg": ["svg"] } }, experimental: { turbo: { rules: { "*.md": ["md"] } } } }'],
  ["15.2.0", '{ experimental: { turbo: { rules: { "*.svg": ["svg"] } } } }'],
])("on Next %s, ours goes ahead of the rule that Next would take from %s", async (version, config) => {
  const { turbopack, experimental } = await configIn(version, config);
  const [ours, ...others] = Object.entries((turbopack ?? experimental.turbo).rules);
  expect(JSON.stringify(ours)).toContain("loader.cjs");
  expect(others).toEqual([["*.svg", ["svg"]]]);
});
