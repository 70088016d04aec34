// What withPathof makes of a config. The end-to-end tests give it to Next.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withPathof } from "unplugin-pathof/next";
import { afterEach, expect, test, vi } from "vitest";
import { inScratchFolder } from "../../../conformance/engines/scratch.mjs";

const webpack = config => config;

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** The version is that of the Next whose command is running. */
function configIn(version, config) {
  return inScratchFolder(folder => {
    mkdirSync(join(folder, "node_modules/next"), { recursive: true });
    writeFileSync(join(folder, "node_modules/next/package.json"), JSON.stringify({ version }));
    vi.spyOn(process, "argv", "get").mockReturnValue([process.execPath, join(folder, "next.cjs")]);
    return withPathof(config);
  });
}

test.each([
  [{}, true],
  [{ experimental: { webpackBuildWorker: false } }, false],
  [{ webpack }, undefined],
])("given %o, the build worker is %s, as Next would have it", async (config, worker) => {
  expect((await configIn("16.0.0", config)).experimental?.webpackBuildWorker).toBe(worker);
});

test.each([
  ["15.5.0", { experimental: { turbo: { rules: { "*.svg": ["svg"] } } } }],
  ["15.5.0", { experimental: { turbo: { loaders: { ".svg": ["svg"] } } } }],
  ["15.5.0", { turbopack: { rules: { "*.svg": ["svg"] } }, experimental: { turbo: { rules: { "*.md": ["md"] } } } }],
  ["15.2.0", { experimental: { turbo: { rules: { "*.svg": ["svg"] } } } }],
])("on Next %s, ours goes ahead of the rule that Next would take from %j", async (version, config) => {
  const { turbopack, experimental } = await configIn(version, config);
  const [ours, ...others] = Object.entries((turbopack ?? experimental.turbo).rules);
  expect(JSON.stringify(ours)).toContain("loader.cjs");
  expect(others).toEqual([["*.svg", ["svg"]]]);
});

test.each([
  [1, "auto", { webpack }],
  [0, "auto", { webpack, turbopack: {} }],
  [0, "auto", {}],
  [0, "1", { webpack }],
  [0, undefined, { webpack }],
])("gives %i warnings of an unused `webpack` function when TURBOPACK is %s, for %o", (count, bundler, config) => {
  vi.stubEnv("TURBOPACK", bundler).stubEnv("PATHOF_WARNED_OF_WEBPACK", undefined);
  const warn = vi.spyOn(console, "warn").mockReturnValue();
  withPathof(config);
  withPathof(config);
  expect(warn).toHaveBeenCalledTimes(count);
});
