// What a project must be able to do with each of the tools for existing code.
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { succeed } from "../project/commands.mjs";
import { packed } from "../project/project.mjs";
import { pinned } from "../project/versions.mjs";

const FORM = `import type { UseFormReturn } from "react-hook-form";

type Order = { lines: { qty: number }[] };

export const quantity = (form: UseFormReturn<Order>) => form.getValues("lines.0.qty");
`;
const CONVERTED = /getValues\(at\(\w+ => \w+\.lines\[0\]\.qty\)\)/;

/** The versions that a package of the checkout has installed. */
function asIn(folder, ...names) {
  const manifestOf = name => new URL(`../../../${folder}/node_modules/${name}/package.json`, import.meta.url);
  return Object.fromEntries(names.map(name => [name, JSON.parse(readFileSync(manifestOf(name), "utf8")).version]));
}

const app = {
  ...pinned("react", "@types/react"),
  ...asIn("conformance", "react-hook-form"),
  ...packed("pathof.macro"),
};

function writeApp(project) {
  const compilerOptions = { strict: true, module: "preserve", lib: ["es2022"], types: [], skipLibCheck: true };
  project.write({ "form.ts": FORM, "tsconfig.json": { files: ["form.ts"], compilerOptions } });
}

const codemod = {
  // Version 7, which has no API.
  hosts: { ...app, ...asIn("conformance", "typescript") },
  types: ["module"],
  async expectToWork(project) {
    const command = project.path("node_modules/.bin/pathof-codemod");
    writeApp(project);
    expect(await succeed(project.folder, [command, "convert", "--force"])).toContain("Converted 1 site in 1 file.");
    expect(project.read("form.ts")).toMatch(CONVERTED);
    await succeed(project.folder, [command, "eject", "--force"]);
    expect(project.read("form.ts")).toBe(FORM);
  },
};

const lint = {
  hosts: { ...app, ...pinned("typescript"), ...asIn("eslint-plugin", "eslint", "@typescript-eslint/parser") },
  async expectToWork(project, type) {
    const load = name => (type === "module" ? `(await import("${name}")).default` : `require("${name}")`);
    writeApp(project);
    project.write({
      "mistake.mjs": 'import { pathof } from "pathof.macro";\npathof(o => o.save());\n',
      "eslint.config.js": `const { configs } = ${load("eslint-plugin-pathof")};
        const languageOptions = { parser: ${load("@typescript-eslint/parser")}, parserOptions: { projectService: true } };
        ${type === "module" ? "export default" : "module.exports ="} [
          configs.recommended,
          { ...configs.recommendedTypeChecked, files: ["*.ts"], languageOptions },
        ];`,
    });
    const output = await project.runToFailure([project.bin("eslint"), "--fix", "form.ts", "mistake.mjs"]);
    expect(output).toMatch(/2:13 .*\[PO303\] +pathof\/valid\n\n✖ 1 problem/);
    expect(project.read("form.ts")).toMatch(CONVERTED);
  },
  typed: `
    import type { Linter } from "eslint";
    import pathof from "eslint-plugin-pathof";
    export const configs: Linter.Config[] = [pathof.configs.recommended, pathof.configs.recommendedTypeChecked];
    // @ts-expect-error
    pathof.configs.missing;`,
};

export const tools = { "pathof-codemod": codemod, "eslint-plugin-pathof": lint };
