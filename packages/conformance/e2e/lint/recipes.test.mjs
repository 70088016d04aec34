// What the docs and the example apps show is finished: no rule reports it, and convert has nothing to add.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { codemod, leaveUnformatted } from "../../support/codemod.mjs";
import { root, runnableExamples } from "../../support/doc-examples.mjs";
import { withTypes } from "../../support/linters.mjs";
import { createProject } from "../../support/scratch-project.mjs";

const files = Object.fromEntries(runnableExamples.map(({ file, code }) => [file, code]));
const docs = createProject(files, { jsx: "react-jsx", lib: ["es2022", "dom"] });
leaveUnformatted(docs);
afterAll(docs.remove);

const appIn = (name, sources) => ({ name, root: join(fileURLToPath(root), "examples", name), sources });

describe.each([
  { name: "the docs", root: docs.root, sources: "." },
  appIn("babel-formik", "src"),
  appIn("next-react-hook-form", "app"),
  appIn("vite-tanstack-form", "src"),
])("$name", project => {
  test("recommendedTypeChecked reports nothing", async () => {
    const results = await withTypes(project.root).lintFiles(`${project.sources}/**/*.{ts,tsx}`);
    expect(results.length).toBeGreaterThan(1);
    expect(
      results.flatMap(({ filePath, messages }) => messages.map(it => `${filePath}:${it.line} ${it.message}`)),
    ).toEqual([]);
  });

  test("convert makes no edit, and lists nothing", async () => {
    expect(await codemod(project, "convert", "--dry-run", "--schemas")).toMatchObject({
      changed: [],
      left: [],
      skipped: [],
    });
  });
});
