import { createRequire } from "node:module";
import { Linter } from "eslint";
import { expect, onTestFinished, test } from "vitest";
import { programOf } from "../../support/compilers.mjs";
import { parser } from "../../support/linters.mjs";
import { createProject } from "../../support/scratch-project.mjs";

const { rules } = createRequire(import.meta.resolve("eslint-plugin-pathof"))("@typescript-eslint/eslint-plugin");

const CHOICES = ["apply", "bind", "call", "apply bind", "apply call", "bind call", "apply bind call"];
const CLEAN = [
  ...CHOICES.map(choice => choice.split(" ")).flatMap(keys =>
    keys.map(key => `use(pathof<{ ${keys.map(own => `${own}?: 1`).join("; ")} }>().${key});`),
  ),
  "use(pathof.keys<Record<string, 1>>().call);",
  "use(pathof<{ call: 1 } | { other: 1 }>().call);",
  "use(<T extends { call: 1 }>() => pathof<T>().call);",
  "use(pathof<{ a: { call: 1 } }>()(o => o.a.call));",
];
// Every object has these, so the rule finds them in any part of an intersection. docs/types.md says so.
const REPORTED = ["use(pathof<{ toString: 1 }>().toString);", "use(pathof<{ valueOf: 1 }>()(o => o.valueOf));"];

test("typescript-eslint's unbound-method does not take a key for a function's method", () => {
  const lines = [
    'import { pathof } from "pathof.macro";',
    "declare function use(path: unknown): void;",
    ...CLEAN,
    ...REPORTED,
  ];
  const code = lines.join("\n");
  const project = createProject({ "a.ts": code });
  onTestFinished(project.remove);
  const config = {
    files: ["**/*.ts"],
    languageOptions: { parser, parserOptions: { programs: [programOf(project.tsconfig)] } },
    plugins: { typescript: { rules } },
    rules: { "typescript/unbound-method": "error" },
  };
  const messages = new Linter({ cwd: project.root }).verify(code, config, project.path("a.ts"));
  expect(messages.map(({ line }) => lines[line - 1])).toEqual(REPORTED);
});
