import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkout } from "../project/commands.mjs";
import { babel8, next15, oldestNextForWasm, rollup5, versions, vite7 } from "../project/versions.mjs";

test("docs/setup.md calls a version tested only if these tests install it", () => {
  const table = readFileSync(join(checkout, "docs/setup.md"), "utf8").split("## Tested versions")[1];
  const claims = [...table.matchAll(/`([^`\s]+)`(?:[^`|\n]*\| +| )(\d[\d., ]*\d)/g)].flatMap(([, name, listed]) =>
    listed.split(", ").map(version => `${name}@${version}`),
  );
  const installed = [versions, next15, oldestNextForWasm, rollup5, babel8, vite7].flatMap(hosts =>
    Object.entries(hosts).map(entry => entry.join("@")),
  );
  expect(claims).toContain(`next@${next15.next}`);
  expect(claims.filter(claim => !installed.includes(claim))).toEqual([]);
});
