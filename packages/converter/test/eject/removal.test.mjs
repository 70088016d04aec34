// What goes with the calls, and what stays.
import { describe, expect, test } from "vitest";
import { code } from "../../../conformance/support/app.mjs";
import { ejectInMemory, leftoversOf } from "./in-memory.mjs";

const MACRO = 'import { nameof, pathof } from "pathof.macro";\n';
const MODULES = {
  "model.ts": "export interface M { a: { b: 1 } }\nexport const store = { a: 1 };\nexport default 1;\n",
};

/** A case is its file's name, its text before and after, and what is listed. */
function describeCases(title, options, cases) {
  describe(title, () => {
    let outcomes;
    test.for(cases)("%s", async ([name, , after, listed = []]) => {
      outcomes ??= ejectInMemory({ ...MODULES, ...Object.fromEntries(cases) }, options);
      const { [name]: outcome } = await outcomes;
      expect(outcome.text).toBe(after);
      expect(leftoversOf(outcome)).toEqual(listed);
    });
  });
}

describeCases("comments", {}, [
  [
    "licence.cjs",
    '"use strict";\n/** @license MIT */\nconst { pathof } = require("pathof.macro");\nf(pathof(o => o.a.b));\n',
    '"use strict";\n/** @license MIT */\nf("a.b");\n',
  ],
  [
    "typedef.js",
    `${MACRO}\n/** @typedef {{ a: 1 }} M */\n\nconst at = pathof();\n\nexport default at.a;\n`,
    '/** @typedef {{ a: 1 }} M */\n\nexport default "a";\n',
  ],
  [
    "types-of-a-named-selector.js",
    `${MACRO}// Why.\n/** @param {{ a: 1 }} o */\nconst first = o => o.a;\nexport const f = () => pathof(first);\n`,
    '// Why.\nexport const f = () => "a";\n',
  ],
  [
    "directives.ts",
    `${MACRO}// @ts-ignore\n/* c8 ignore next */\nconst at = pathof<{ a: 1 }>(); // eslint-disable-line\nexport const a = at.a;\n`,
    'export const a = "a";\n',
  ],
  [
    "directive-of-a-shared-line.ts",
    `${MACRO}// @ts-expect-error\nconst at = pathof<{ a: 1 }>(); export const a: 1 = at.a;\n`,
    '// @ts-expect-error\nexport const a: 1 = "a";\n',
  ],
  [
    "line-break-before-as.ts",
    `${MACRO}export const a = pathof<{ a: 1 }>(/*\n * Old\n */ o => o.a) as string;\n`,
    'export const a = ("a" /*\n * Old\n */) as string;\n',
  ],
]);

describeCases("declarations and imports", {}, [
  [
    "getter.ts",
    `${MACRO}const { a, b } = { a: 1, get b() { return 2; } };\nexport default [a, nameof(() => b)] as unknown;\n`,
    'const { a, b } = { a: 1, get b() { return 2; } };\nexport default [a, "b"] as unknown;\n',
    ["unused: b"],
  ],
  [
    "augmentation.ts",
    `${MACRO}declare global { interface Layer { a: 1 } }\nvoid nameof<Layer>(l => l.a);\n`,
    'export {};\ndeclare global { interface Layer { a: 1 } }\nvoid "a";\n',
  ],
  [
    "own-type.ts",
    `${MACRO}type M = { a: 1 };\nexport const a = pathof<M>().a;\n`,
    'type M = { a: 1 };\nexport const a = "a";\n',
    ["unused: M"],
  ],
  [
    "attributes.js",
    `${MACRO}import data from "./d.json" with { type: "json" };\nf(pathof(data, o => o.a));\n`,
    'import data from "./d.json" with { type: "json" };\nf("a");\n',
    ["unused: data"],
  ],
  [
    "value-import.ts",
    `${MACRO}import { store } from "./model";\nvoid nameof(() => store.a);\n`,
    'import { store } from "./model";\nvoid "a";\n',
    ["unused: store"],
  ],
  [
    "type-imports.ts",
    code`
      import { type ModelOf, pathof } from "pathof.macro";
      import one, { M, store } from "./model";
      import type * as model from "./model";
      import {type M as First, store as kept} from "./model";
      import {
        default as uno, // why
        type M as Last,
      } from "./model";

      const at = pathof<M & model.M & First & Last & ModelOf<typeof store>>();

      void [one, uno, kept, at.a];
    `,
    code`
      import one from "./model";
      import {store as kept} from "./model";
      import {
        default as uno, // why
      } from "./model";

      void [one, uno, kept, "a"];
    `,
  ],
  [
    "kebab-case.vue",
    `<script setup lang="ts">\n${MACRO}import OrderLine from "./model";\nconst firstKey = (o: { a: 1 }) => o.a;\nvoid [nameof(() => OrderLine), pathof<{ a: 1 }>(firstKey)];\n</script>\n<template><order-line :first-key /></template>\n`,
    '<script setup lang="ts">\nimport OrderLine from "./model";\nconst firstKey = (o: { a: 1 }) => o.a;\nvoid ["OrderLine", "a"];\n</script>\n<template><order-line :first-key /></template>\n',
  ],
]);

describeCases("with verbatimModuleSyntax", { verbatimModuleSyntax: true }, [
  [
    "inline-type.ts",
    `${MACRO}import { type M } from "./model" with { a: "b" };\nimport type { M as N } from "./model";\nvoid pathof<M & N>().a;\n`,
    'import "./model" with { a: "b" };\nvoid "a";\n',
  ],
  [
    "typeof.ts",
    `${MACRO}import { store } from "./model";\nvoid pathof<typeof store>().a;\n`,
    'import { store } from "./model";\nvoid "a";\n',
    ["unused: store"],
  ],
]);

test("a text that does not parse once it is formatted is not given out", async () => {
  const format = files => Promise.resolve(files.map(({ after }) => ({ text: `${after}(` })));
  const outcomes = await ejectInMemory({ "a.ts": `${MACRO}nameof(() => Math.PI);` }, {}, { format });
  expect(outcomes["a.ts"]).toEqual({ fileName: expect.any(String), reason: "syntax", detail: expect.any(String) });
});
