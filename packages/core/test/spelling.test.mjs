// A host prints strings its own way, so these read the core's spelling where it is left as it is: in the unplugin.
import { compileFunction } from "node:vm";
import { expect, test } from "vitest";
import { transform } from "../../unplugin/src/transform.ts";

const escaped = key => key.replace(/[^]/g, unit => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** The key in a string, in a template and as a label. */
function written(key) {
  const text = `"${escaped(key)}"`;
  const calls = `pathof(s => s[${text}]), pathof(s => s[${text}][i]), pathof(s => ({ ${text}: s.a }))`;
  return transform(`const { pathof } = require("pathof.macro"); return [${calls}]`, "case.cjs").code;
}

test.each([
  ["would end a script element", "</script>", /<\//],
  ["would open a comment in a script element", "<!--", /<!/],
  ["would end a line", "a\nb\rc\u2028d\u2029", /[\n\r\u2028\u2029]/],
  ["cannot be seen", "a\u0001\u001f\u007f\ufeff", /[^ -~]/],
])("a key that %s is escaped", (_, key, raw) => {
  const code = written(key);
  expect(code).not.toMatch(raw);
  expect(compileFunction(code, ["i"])(1)).toEqual([key, `${key}.1`, { [key]: "a" }]);
});

test.each(["a < b", "a/b!", "$a{", "é名😀\uffee"])("the key %s stays as readable as it was", key => {
  expect(written(key).split(key)).toHaveLength(4);
});
