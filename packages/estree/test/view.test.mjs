// What the core relies on in the view of a tree, and what no case can show.
import { parseSync as parseWithBabel, types } from "@babel/core";
import { expand } from "@pathof/core";
import { parseSync, visitorKeys } from "oxc-parser";
import { expect, test } from "vitest";
import { joinErrors, TreeSyntax } from "../src/index.ts";

const IMPORT = 'import { pathof } from "pathof.macro";\n';

function viewOf(source) {
  const { program } = parseSync("case.ts", source);
  return { program, syntax: new TreeSyntax(program, visitorKeys, source) };
}

function resultsInBabel(code, plugins) {
  const { program } = parseWithBabel(IMPORT + code, { configFile: false, parserOpts: { plugins } });
  const { diagnostics, edits } = expand(new TreeSyntax(program, types.VISITOR_KEYS));
  return [...diagnostics.map(({ message }) => message), ...edits.map(({ replacement }) => replacement.text)];
}

test("code that does not hold the macro's names is never read", () => {
  const other = "function other() { return 1 }\n";
  const { program, syntax } = viewOf(`${IMPORT}${other}pathof(s => s.a);\n${other}pathof(s => s.b);\n${other}`);
  const read = [];
  for (const statement of program.body.filter(({ type }) => type === "FunctionDeclaration")) {
    const { body } = statement;
    Object.defineProperty(statement, "body", { get: () => (read.push(statement.start), body) });
  }
  expect(expand(syntax).edits).toHaveLength(2);
  expect(read).toEqual([]);
});

test("a node comes after its parent, and no two in a decorator have one order", () => {
  const { syntax } = viewOf('@log(a, b, "c") export class A {}\n"d".e().f');
  const call = syntax.stringsEqualTo("c")[0].parent();
  const inDecorator = [call.parent(), call, ...call.children];
  const chain = [syntax.stringsEqualTo("d")[0]];
  while (chain.length < 5) chain.unshift(chain[0].parent());
  const orders = [...inDecorator, ...chain].map(({ order }) => order);
  expect(orders).toEqual([...new Set(orders)].toSorted((a, b) => a - b));
});

test("what is to be removed comes in source order, once each", () => {
  const { syntax } = viewOf(`${IMPORT}const a = pathof(); { const b = pathof() }`);
  expect(expand(syntax).removals.map(({ host }) => host.id?.name)).toEqual([undefined, "a", "b"]);
});

test.each([
  ["a cast", "(pathof: any)(s => (s: any).a)"],
  ["an alias", "type A = typeof pathof; opaque type B = typeof pathof; pathof(s => s.a)"],
  ["an interface", "{ interface pathof {} pathof(s => s.a) }"],
  [
    "an import of a type",
    'import typeof { pathof as T } from "pathof.macro"; import typeof * as M from "pathof.macro"; (T, M); pathof(s => s.a)',
  ],
  ["an enum's member", "const At = pathof(); { enum E { At } At(s => s.a) }"],
])("in Flow, %s hides no call and is no use of the macro", (_, code) => {
  expect(resultsInBabel(code, [["flow", { enums: true }]])).toEqual(["a"]);
});

test("a file's errors are shown up to a limit, and the rest are counted", () => {
  const joined = count => joinErrors([...Array(count).keys()], String).split("\n\n");
  expect(joined(20)).toEqual([...Array(20).keys()].map(String));
  expect(joined(23).slice(19)).toEqual(["19", expect.stringMatching(/\b3 more\b/)]);
});
