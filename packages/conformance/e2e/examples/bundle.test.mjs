import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { missingPaths, tracesIn } from "./bundle.mjs";

const clone = "/code/pathof";
const page = `${clone}/app/page.tsx`;

test("the clone's own path is no trace", () => {
  expect(tracesIn(`load("${page}", "loader?page=${encodeURIComponent(page)}")`, clone)).toEqual([]);
});

test("a path to the macro inside the clone is a trace", () => {
  expect(tracesIn(`load("${clone}/node_modules/pathof.macro/index.js")`, clone)).toEqual(["pathof"]);
});

test("a selector that was left as it is holds no path", () => {
  const paths = ["customer.name", "lines.*.qty"];
  expect(missingPaths("at(o => o.customer.name), at(o => o.lines[i].qty)", paths)).toEqual(paths);
});

test("the run-time guard is a trace", () => {
  const guard = readFileSync(createRequire(import.meta.url).resolve("pathof.macro"), "utf8");
  expect(tracesIn(guard, clone)).toEqual(expect.arrayContaining(["pathof", "PO900"]));
});
