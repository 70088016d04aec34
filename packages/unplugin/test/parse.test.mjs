import { expect, test } from "vitest";
import { load } from "./load.mjs";

const FLOW = "export function f(x: ?string, y: {| a: 1 |}) {}";
const IMPORT = 'import { pathof } from "pathof.macro";\n';

test.each([
  "// TODO: use pathof.macro",
  `// ${IMPORT}`,
  `/*\n${IMPORT}*/`,
  `const help = '${IMPORT.trim()}', name = "pathof.macro";`,
  `const help = \`\n${IMPORT}\`;`,
])("a Flow file is left to Babel if it only says %j", mention => {
  const code = `// @flow\n${mention}\n${FLOW}`;
  expect(load(code, "/flow.js")).toEqual({ code });
});

test.each([
  IMPORT,
  `const url = "http://a/*"; ${IMPORT}`,
  "const { pathof } = require( /* ours */ 'pathof.macro');",
  'import("pathof.macro");',
])("a Flow file is pointed to the Babel plugin if it says %j", loading => {
  const [{ message }] = load(`// @flow\n${loading}\n${FLOW}`, "/flow.js").errors;
  expect(message).toMatch(/use pathof\.macro\/babel\. \[PO902\]$/);
});

test("types in JavaScript are taken for Flow's without its comment", () => {
  expect(load(`${IMPORT}function f(x: string) {}`, "/flow.js").errors[0].message).toContain("pathof.macro/babel");
});

test.each(["/a.js", "/a.ts"])("a syntax error in %s gets its place, and no advice", file => {
  const [error] = load(`${IMPORT}const a = (1;`, file).errors;
  expect(error).toMatchObject({ code: "PO902", line: 2, column: 12 });
  expect(error.message).not.toMatch(/babel|flow/i);
});
