import { format } from "prettier";
import ts from "typescript";
import { expect, test } from "vitest";
import { runRounds } from "../../src/check/rounds";
import { EditedText } from "../../src/text/edits";

/** Puts each candidate in the place of `HERE`, until one adds no error. */
async function run(original, candidates, needsCheck) {
  const checked = [];
  const blamed = [];
  const host = {
    ts,
    format: files =>
      Promise.all(
        files.map(async ({ after }) => ({ text: await format(after, { parser: "typescript", printWidth: 20 }) })),
      ),
    withTexts(texts) {
      const text = texts.get("a.ts") ?? original;
      checked.push(text);
      const getSourceFile = (name, language) => ts.createSourceFile(name, text, language);
      return ts.createProgram(["a.ts"], { noLib: true, types: [] }, { ...ts.createCompilerHost({}), getSourceFile });
    },
  };
  const start = original.indexOf("HERE");
  const attempt = {
    fileName: "a.ts",
    next() {
      const text = this.accepted ? undefined : candidates.shift();
      return text && new EditedText(original, [{ start, end: start + "HERE".length, text }]);
    },
    needsCheck,
    judge(draft, problems) {
      blamed.push(...problems.map(({ offset }) => draft.origin(offset).edit?.text));
      if (problems.length === 0) this.accepted = draft;
    },
  };
  await runRounds(host, [attempt]);
  return { checked, blamed, text: attempt.accepted?.text };
}

const CALL = "f('a', HERE); declare const HERE: 1; declare function f(a: 'a', b: 1): void;";

test("the formatted text is checked, and the original is not unless that has errors", async () => {
  const { checked, text } = await run(CALL, ["(1)"]);
  expect(text).toContain('f("a", 1);\n');
  expect(checked).toEqual([text]);
});

test("a new error is traced through the formatting to its edit, and an old one does not count", async () => {
  const original = `${CALL} f('b', 1);`;
  const { checked, blamed, text } = await run(original, ["('a rather long text')", "2", "1"]);
  expect(blamed).toEqual(["('a rather long text')", "2"]);
  expect(text).toContain('f("a", 1);\n');
  expect(checked.filter(each => each === original)).toHaveLength(1);
});

test("a draft that needs no check gets no program", async () => {
  const { checked, text } = await run(CALL, ["2"], function (draft) {
    this.accepted = draft;
    return false;
  });
  expect(text).toContain('f("a", 2);\n');
  expect(checked).toEqual([]);
});
