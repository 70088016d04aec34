import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const dist = dirname(createRequire(import.meta.url).resolve("unplugin-pathof/vite"));

test.each([".cjs", ".mjs"])("the unplugin's %s entries share one copy of the core", extension => {
  const holdsCore = file => file.endsWith(extension) && readFileSync(join(dist, file), "utf8").includes('"PO303"');
  expect(readdirSync(dist).filter(holdsCore)).toHaveLength(1);
});
