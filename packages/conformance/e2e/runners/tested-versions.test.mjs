import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkout } from "../project/commands.mjs";
import { next15, versions } from "../project/versions.mjs";
import { older, runners } from "./versions.mjs";

test("docs/runners.md calls a version tested only if these tests install it", () => {
  const [, table] = /## Tested versions[^]*?((?:\n\|.*)+)/.exec(
    readFileSync(join(checkout, "docs/runners.md"), "utf8"),
  );
  const claimed = [...table.matchAll(/`(\S+)`[ |]+(\d[\d.]+)(?:, (\d[\d.]+))?/g)].flatMap(([, name, ...listed]) =>
    listed.filter(Boolean).map(version => [name, version]),
  );
  const installed = [versions, next15, runners, older].flatMap(Object.entries);
  expect(claimed).toEqual(expect.arrayContaining(Object.entries(older)));
  expect(installed).toEqual(expect.arrayContaining(claimed));
});
