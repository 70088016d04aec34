import ts from "typescript";
import { expect, test } from "vitest";
import { applyEdits } from "../../src/text/edits";
import { Layout } from "../../src/text/layout";

const layoutOf = text => new Layout(ts, ts.createSourceFile("a.tsx", text, ts.ScriptTarget.Latest, true));

test.for([
  ["import a from 'a'\n\n;(a as any).x = 1\n", "import a from 'a'\nNEW\n\n;(a as any).x = 1\n", true],
  ["type A = {} // why\n// next\n;[1].map(f)\n", "type A = {} // why\nNEW\n// next\n;[1].map(f)\n", false],
  ["import a from 'a' ;\r\nf();\r\n", "import a from 'a' ;\r\nNEW\r\nf();\r\n", false],
  ["import a from 'a';\r\n \r\nf();", "import a from 'a';\r\nNEW\r\n \r\nf();", true],
  ["import a from 'a';\r\nf();\ng();\n", "import a from 'a';\r\nNEW\r\nf();\ng();\n", false],
  ["f();\ng();\r\nh();\r\n", "f();\nNEW\ng();\r\nh();\r\n", false],
  ["import a from 'a'; f();", "import a from 'a'; \nNEW\nf();", false],
  ["import a from 'a';\n", "import a from 'a';\nNEW\n", true],
])("a line follows the first statement of %j", ([text, expected, endsParagraph]) => {
  const layout = layoutOf(text);
  const { end } = layout.file.statements[0];
  expect(applyEdits(text, [layout.linesAfter(end, ["NEW"])])).toBe(expected);
  expect(layout.endsParagraph(end)).toBe(endsParagraph);
});

test("quotes and semicolons are those of most of the file", () => {
  const layout = layoutOf(`import a from "a"\n;[<a b="c" />, 'd', 'e'].map(f)\n`);
  expect([layout.string("a"), layout.string("it's"), layout.attribute("a")]).toEqual([`'a'`, `"it's"`, `"a"`]);
  expect(layout.semicolon).toBe("");
});

test("a file that puts its attributes' strings in braces gets no bare one", () => {
  expect(layoutOf(`<a b={"c"} d={"e"} f="g" />`).attribute("a")).toBeUndefined();
});
