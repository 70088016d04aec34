// What docs/libraries.md says of the libraries' types. A line that ends in `// error TS…` must give that error, and
// no other line may give one.
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { check, compilers } from "../../support/compilers.mjs";
import { createProject } from "../../support/scratch-project.mjs";
import { recipes } from "./recipes.mjs";

const fixture = name => readFileSync(new URL(`types/${name}`, import.meta.url), "utf8");

const checked = {
  "mongodb.ts": fixture("mongodb.ts"),
  "forms.ts": fixture("forms.ts"),
  "table.ts": fixture("table.ts"),
  "sub-form.tsx": fixture("sub-form.tsx"),
  "address-fields.tsx": recipes["Sub-forms"].code,
};

describe.each(compilers)("$name", compiler => {
  let project, errors;

  beforeAll(async () => {
    // Without Node's types, MongoDB's strict types see `any` and check nothing.
    project = createProject(checked, { types: ["node"], jsx: "react-jsx", lib: ["es2022", "dom"] });
    ({ errors } = await check(compiler, project.tsconfig));
  });
  afterAll(() => project.remove());

  test.each(Object.keys(checked))("%s fails at the marked lines", file => {
    const marked = checked[file].split("\n").flatMap((text, i) => {
      const code = /\/\/ error (TS\d+)$/.exec(text)?.[1];
      return code ? { line: i + 1, code } : [];
    });
    expect(errors.filter(error => error.file === project.path(file))).toMatchObject(marked);
  });
});
