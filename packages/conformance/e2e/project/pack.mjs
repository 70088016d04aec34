// Vitest's global set-up: packs the published packages once, into a folder that also holds every test's project.
import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkout, succeed } from "./commands.mjs";

export const folders = {
  "pathof.macro": "macro",
  "swc-plugin-pathof": "swc-plugin",
  "unplugin-pathof": "unplugin",
  "pathof-codemod": "codemod",
  "eslint-plugin-pathof": "eslint-plugin",
};

export function manifestOf(name) {
  return JSON.parse(readFileSync(join(checkout, "packages", folders[name], "package.json"), "utf8"));
}

/** What a manifest needs for pnpm to give this package the oldest version in each of its ranges. */
export function withOldestDependencies(name) {
  const oldest = ([dependency, range]) => [`${name}>${dependency}`, /\d+\.\d+\.\d+/.exec(range)[0]];
  return { pnpm: { overrides: Object.fromEntries(Object.entries(manifestOf(name).dependencies ?? {}).map(oldest)) } };
}

export default async function pack({ provide }) {
  // The name must not say "pathof": builds embed their paths, and the tests search them for that word.
  const outside = realpathSync(mkdtempSync(join(tmpdir(), "e2e-")));
  const tarballs = {};
  for (const [name, folder] of Object.entries(folders)) {
    tarballs[name] = join(outside, `${folder}.tgz`);
    // `prepack` would rebuild dist under whatever else is using it. The install from git runs it in a copy.
    const command = ["pnpm", "pack", "--config.ignore-scripts=true", "--out", tarballs[name]];
    await succeed(join(checkout, "packages", folder), command);
  }
  provide("outside", outside);
  provide("tarballs", tarballs);
  return () => rmSync(outside, { recursive: true, force: true });
}
