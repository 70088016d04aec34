import { expect, test } from "vitest";
import { compareScopes } from "../../support/scopes/compare.mjs";
import { trees } from "../../support/scopes/trees.mjs";
import { realFiles } from "./files.mjs";

const { Babel, Oxc } = trees;

test("every identifier of the corpus is the variable that TypeScript's checker takes it for", () => {
  const different = [];
  const compared = { Babel: 0, Oxc: 0, "typescript-eslint": 0 };
  realFiles().forEach(({ path, code, extension }, i) => {
    // typescript-eslint's tree is all but Oxc's, and its parser is slow.
    const { differences, identifiers } = compareScopes(code, `file.${extension}`, i % 5 ? { Babel, Oxc } : trees);
    different.push(...differences.map(difference => `${path}: ${difference}`));
    for (const [tree, count] of Object.entries(identifiers)) compared[tree] += count;
  });
  expect(different).toEqual([]);
  expect(Math.min(compared.Babel, compared.Oxc)).toBeGreaterThan(200_000);
  expect(compared["typescript-eslint"]).toBeGreaterThan(30_000);
});
