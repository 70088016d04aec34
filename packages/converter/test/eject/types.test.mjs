// What eject takes from the checker, and what it does to other files.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { code } from "../../../conformance/support/app.mjs";
import { ejectInMemory, leftoversOf } from "./in-memory.mjs";

const MACRO = 'import { pathof } from "pathof.macro";\n';
const AT = `${MACRO}const at = pathof<{ a: { b: 1 }; c: 2 }>();\n`;

test("a key's type counts only in a file that is checked", async () => {
  const body = `${MACRO}export const f = (i = 0) => void pathof.bracket(o => o.a[i]);\n`;
  const files = { "a.js": body, "b.js": `// @ts-check\n${body}`, "c.ts": body, "d.ts": `// @ts-nocheck\n${body}` };
  const outcomes = await ejectInMemory(files);
  const trusting = Object.keys(files).filter(name => outcomes[name].text.includes("void `a[${i}]`;"));
  expect(trusting).toEqual(["b.js", "c.ts"]);
});

test("an exported array stays mutable, and an error in another file is listed there", async () => {
  const outcomes = await ejectInMemory({
    "keys.ts": `${MACRO}export const keys = pathof.keys<{ a: { b: 1 } }>()(o => o.a.b);\n`,
    "names.ts": `${AT}export const names = at(o => ({ c: o.c }));\n`,
    "user.ts": 'import { keys } from "./keys";\nimport { names } from "./names";\nkeys.reverse();\nnames.c = "c";\n',
  });
  expect(outcomes["keys.ts"].text).toBe('export const keys = ["a", "b"] as ["a", "b"];\n');
  expect(leftoversOf(outcomes["user.ts"])).toEqual(["new-type-error: c"]);
});

test("an error that a call had hidden is listed, and gets no assertion", async () => {
  const text = code`
    import { useForm } from "react-hook-form";
    import { z } from "zod";
    import { Lid } from "./not-generated";
    const jar = z.object({ lid: z.enum(Lid), label: z.string() });
    useForm<z.infer<typeof jar>>().setValue("label", "jam");
  `;
  const converted = MACRO + text.replace('"label"', "pathof<z.infer<typeof jar>>().label");
  const { "a.ts": ejected } = await ejectInMemory({ "a.ts": converted });
  expect(ejected.text).toBe(text);
  expect(leftoversOf(ejected)).toEqual(['new-type-error: "jam"']);
});

test("no checker outlives its round", async () => {
  setFlagsFromString("--expose-gc");
  const collectGarbage = runInNewContext("gc");
  const checkers = [];
  let rounds = 0;
  const countAlive = () => (collectGarbage(), checkers.filter(checker => checker.deref()).length);
  const format = async files => {
    // A weak reference holds its target until the task ends, and so does V8 while it optimizes the checker's code.
    await expect.poll(countAlive, { timeout: 60_000 }).toBe(0);
    rounds++;
    return files.map(({ after }) => ({ text: after }));
  };
  const onProgram = program => checkers.push(new WeakRef(program.getTypeChecker()));
  const text = `${AT}let name = at.c;\nexport const c: "c" = name, b = at(o => [o.a.b]);\n`;
  const { "a.ts": ejected } = await ejectInMemory({ "a.ts": text }, {}, { format, onProgram });
  expect(ejected.text).toContain('let name = "c" as const;');
  expect(rounds).toBe(2);
});

test("a type that asks for a member's is written out", async () => {
  const TYPES = [
    ["export const name: typeof at.c = at.c;", 'export const name: "c" = "c";'],
    ['export type A = (typeof at)["c"] | Array<typeof at.a>;', 'export type A = "c" | Array<"a">;'],
    ['export type B = (typeof at)["a" | "c"][];', 'export type B = ("a" | "c")[];'],
    ["export type C = [typeof pointer.a, typeof keys.a];", 'export type C = ["/a", ["a"]];'],
    ["export interface D { [at.c]: 1; [pointer.a](): void }", 'export interface D { c: 1; ["/a"](): void }'],
    [
      "export abstract class E { abstract [at.a]: 1; [at.c] = 2 }",
      'export abstract class E { abstract ["a"]: 1; ["c"] = 2 }',
    ],
    [
      "export const e = (k: unknown) => void at(o => o[k as typeof at.c]);",
      'export const e = (k: unknown) => void `${k as "c"}`;',
    ],
    ["export function f(at: { c: 1 }): typeof at.c { return 1; }"],
  ];
  const bindings = "const pointer = pathof.pointer<{ a: 1 }>(), keys = pathof.keys<{ a: 1 }>();\n";
  const { "a.ts": ejected } = await ejectInMemory({
    "a.ts": AT + bindings + TYPES.map(([before]) => before).join("\n"),
  });
  expect(ejected.text.split("\n")).toEqual(TYPES.map(([before, after = before]) => after));
  expect(ejected.leftovers).toEqual([]);
});

test("so is one in JSDoc, where the model is untyped and a key is any string", async () => {
  const text = code`
    // @ts-check
    import { pathof } from 'pathof.macro';
    const at = pathof();
    /** @typedef {typeof at.c} Key */
    /** @type {typeof at.c} */
    export const key = at.c;
  `;
  const { "a.js": ejected } = await ejectInMemory({ "a.js": text });
  expect(ejected.text).toBe(code`
    // @ts-check
    /** @typedef {string} Key */
    /** @type {string} */
    export const key = 'c';
  `);
  expect(ejected.leftovers).toEqual([]);
});

test("a type that asks for the binding's own is listed", async () => {
  const { "a.ts": ejected } = await ejectInMemory({ "a.ts": `${AT}export type At = typeof at;\n` });
  expect(ejected.text).toBe("export type At = typeof at;\n");
  expect(leftoversOf(ejected)).toEqual(["new-type-error: at"]);
});
