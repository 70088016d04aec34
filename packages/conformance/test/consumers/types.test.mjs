// What docs/libraries.md says of the libraries' types. A line that ends in `// error TS…` must give that error, and
// no other line may give one.
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { check, compilers } from "../../types/compilers.mjs";
import { createProject } from "../../types/scratch-project.mjs";
import { recipes } from "./recipes.mjs";

const fixture = name => readFileSync(new URL(`types/${name}`, import.meta.url), "utf8");
const { code: published } = recipes["In a package that you publish"];

const checked = {
  "mongodb.ts": fixture("mongodb.ts"),
  "forms.ts": fixture("forms.ts"),
  "table.ts": fixture("table.ts"),
  "sub-form.tsx": fixture("sub-form.tsx"),
  "address-fields.tsx": recipes["Sub-forms"].code,
};

const exporting = value => `import { accessorof, conditionof, pathof } from "pathof.macro";
  export const exported = ${value};`;

const emitted = [
  ["a path", exporting("pathof<{ a: { b: 1 } }>()(m => ({ b: m.a.b }))"), false],
  ["an accessor", exporting("accessorof<{ a: 1 }>()(m => m.a)"), true],
  ["a condition", exporting("conditionof<{ a: 1 }>(m => m.a > 0)"), true],
  ["an accessor with a type of its own", published, false],
].map(([name, code, importsMacro], i) => ({ name, code, importsMacro, module: `exports-${i}` }));

describe.each(compilers)("$name", compiler => {
  let project, errors;

  beforeAll(async () => {
    project = createProject(
      { ...checked, ...Object.fromEntries(emitted.map(({ module, code }) => [`${module}.ts`, code])) },
      // Without Node's types, MongoDB's strict types see `any` and check nothing.
      { types: ["node"], jsx: "react-jsx", lib: ["es2022", "dom"], noEmit: false, declaration: true, outDir: "out" },
    );
    ({ errors } = await check(compiler, project.tsconfig));
  });
  afterAll(() => project.remove());

  const errorsIn = name => errors.filter(({ file }) => file === project.path(name));

  test.each(Object.keys(checked))("%s fails at the marked lines", file => {
    const marked = checked[file].split("\n").flatMap((text, i) => {
      const code = /\/\/ error (TS\d+)$/.exec(text)?.[1];
      return code ? { line: i + 1, code } : [];
    });
    expect(errorsIn(file)).toMatchObject(marked);
  });

  test.each(emitted)("the declaration of $name imports the macro: $importsMacro", ({ module, importsMacro }) => {
    expect(errorsIn(`${module}.ts`)).toEqual([]);
    expect(readFileSync(project.path(`out/${module}.d.ts`), "utf8").includes("pathof.macro")).toBe(importsMacro);
  });
});
