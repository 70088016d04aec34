// What is found, and in which model. How it is then written is convert.test.mjs's matter.
// Here «"a.b"→Order.a.b» marks a site with its model and its steps.
import ts from "typescript";
import { afterAll, describe, expect, test } from "vitest";
import { createProject } from "../../../../conformance/support/scratch-project.mjs";
import { applyEdits, compilerOf, resolveSites } from "../../../src/index";
import { readCase } from "../notation.mjs";
import context from "./context.mjs";
import forms from "./forms.mjs";
import { MODULES } from "./modules.mjs";
import reasons from "./reasons.mjs";
import wrappers from "./wrappers.mjs";

const groups = Object.entries({ wrappers, "React's context": context, "other forms of a path": forms, reasons }).map(
  ([group, cases], i) => [
    group,
    Object.entries(cases).map(([name, text], j) => ({ name, file: `case-${i}-${j}.tsx`, ...readCase(text) })),
  ],
);
const cases = groups.flatMap(([, list]) => list);
const project = createProject(
  { ...MODULES, ...Object.fromEntries(cases.map(({ file, before }) => [file, before])) },
  { jsx: "preserve", lib: ["es2022", "dom"] },
);
afterAll(project.remove);

const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(project.path("tsconfig.json"), {}, ts.sys);
const program = ts.createProgram(fileNames, options);
const checker = program.getTypeChecker();

/** A space parts the keys that the site does not spell itself from those that it does. */
function shown({ model, steps, whole }, text) {
  const spell = list =>
    list.map(({ key }) => (typeof key === "object" ? `[${text.slice(key.start, key.end)}]` : `.${key}`)).join("");
  return checker.typeToString(whole?.model ?? model) + (whole ? `${spell(whole.steps)} ` : "") + spell(steps);
}

const sitesIn = file => resolveSites(compilerOf(ts, program), program.getSourceFile(project.path(file)));

describe.each(groups)("%s", (_, list) => {
  test.each(list)("$name", ({ file, before, after, left }) => {
    const sites = sitesIn(file);
    const refused = sites.filter(({ refusal }) => refusal);
    expect(
      refused.map(({ node, refusal }) => ({
        text: node.getText(),
        reason: refusal.reason,
        detail: refusal.detail ?? "",
      })),
    ).toEqual(left.map(site => ({ ...site, detail: expect.stringContaining(site.detail) })));
    const edits = sites
      .filter(({ refusal }) => !refusal)
      .map(site => ({ start: site.node.getStart(), end: site.node.end, text: shown(site, before) }));
    expect(applyEdits(before, edits)).toBe(after);
  });
});

test("a key that may be a number at run time keeps its dot, where the library's style is brackets", () => {
  expect(sitesIn("dotted.ts").map(({ style, isPlain }) => [style, isPlain])).toEqual([
    ["dot", false],
    ["bracket", true],
  ]);
});

test("the cases are programs that the compiler accepts", () => {
  const errors = fileNames.flatMap(name => program.getSemanticDiagnostics(program.getSourceFile(name)));
  expect(errors.map(({ file, messageText }) => [file.fileName, ts.flattenDiagnosticMessageText(messageText)])).toEqual(
    [],
  );
});
