import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import * as imported from "pathof.macro";
import { expect, test } from "vitest";

const require = createRequire(import.meta.url);
const CALLS = [
  "pathof",
  "pathof.bracket",
  "pathof.quoted",
  "pathof.pointer",
  "pathof.keys",
  "nameof",
  "nameof.member",
  "nameof.type",
  "accessorof",
  "conditionof",
];

function messageOf(macro, name) {
  const callee = name.split(".").reduce((owner, key) => owner[key], macro);
  try {
    return callee(s => s.a);
  } catch (error) {
    return error.message;
  }
}

test.each([
  ["import", imported],
  ["require", require("pathof.macro")],
  ["a resolver that ignores `exports`", require(dirname(require.resolve("pathof.macro/package.json")))],
])("loaded by %s, every export throws the one message with the set-up lines", (_, macro) => {
  const messages = new Set(CALLS.map(name => messageOf(macro, name)));
  messages.add(messageOf({ default: macro.default ?? macro }, "default"));
  expect([...messages]).toEqual([
    expect.stringMatching(
      /^pathof: .*\/next.*\/vite.*\/bun.*\/jest.*\/register.*swc-plugin-pathof.*pathof\.macro\/babel.*\[PO900\]$/s,
    ),
  ]);
});

test("the guard loads nothing else", () => {
  const script = 'require("pathof.macro"); console.log(Object.keys(require.cache).join())';
  expect(
    execFileSync(process.execPath, ["--input-type=commonjs", "--eval", script], {
      cwd: import.meta.dirname,
      encoding: "utf8",
    }),
  ).toMatch(/^[^,]*guard\.js\n$/);
});
