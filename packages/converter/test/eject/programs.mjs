// Random modules in which the macro stands among all that a removal could disturb. They report through `note`.
import * as fc from "fast-check";

/** Stands for a comment, or for nothing. Those with `keep` in them must stay. */
const GAP = "·";
const COMMENTS = ["/* keep # */", "/** keep # */", "/*\n * keep #\n */", "// keep #\n", "/*! @license keep # */"];
const ABOVE = [
  "// keep #",
  "/** @typedef {object} keep# */",
  "/** @license keep # */",
  "// keep #, which is not a @ts-ignore",
  "/* eslint-disable keep-# */",
];
/** These may stand only above a line that goes. */
const DIRECTIVES = [
  "// @ts-ignore drop",
  "/* istanbul ignore next drop */",
  "// eslint-disable-next-line drop",
  "// biome-ignore lint: drop",
];

const style = fc.constantFrom("", ".bracket", ".quoted", ".pointer", ".keys");
const pick = (...makers) => fc.tuple(fc.constantFrom(...makers), style);

/** `n` makes the names unique. `T` gives its text only in TypeScript. A line that starts with `-` goes. */
const imports = pick(
  ({ n }) => [[`import "./effect${n}"`], []],
  ({ n }) => [[`import { ·used${n}· } from "./used${n}"`], [`note(used${n})`]],
  ({ n, form }) => [[`import { witness${n} } from "./witness${n}"`], [`note(${form}(·witness${n}, ·o => o.a))`]],
  ({ n }) => [[`import store${n} from "./store${n}"`], [`note(nameof(() => ·store${n}.a))`]],
  ({ n, form, T }) => [
    T([`-import type { ·M${n}· } from "./type${n}"`], []),
    [`note(${form}${T(`<M${n}>`)}()(o => o.a))`],
  ],
  ({ n, form, T }) => [
    T([`import { type M${n} } from "./inline${n}"`], []),
    [`note(${form}${T(`<M${n}>`)}()(o => o.a))`],
  ],
  ({ n, form, T }) => [
    [`import { ·${T(`type A${n}·, ·`)}b${n}·${T(`, ·type C${n}·`)} } from "./mixed${n}"`],
    [`note(b${n}, ${form}${T(`<A${n} & C${n}>`)}()(o => o.a))`],
  ],
  ({ n, form, T }) => [
    [`import d${n}${T(`·, ·{ type M${n}, }`)} from "./default${n}"`],
    [`note(d${n}, ${form}${T(`<·M${n}>`)}()(o => o.a))`],
  ],
  ({ n, form, T }) => [
    [`import { schema${n} } from "./schema${n}"`],
    [`note(${form}${T(`<typeof schema${n}>`)}()(o => o.a))`],
  ],
);

const statements = pick(
  ({ n, form, M }) => [`-const at${n} = ·${form}${M}(·)`, `note(at${n}·.a, at${n}(·o => ·o.rows[0]·.b·))`],
  ({ n, form, M }) => [`const x${n} = note(1)·, ·at${n} = ${form}${M}()`, `note(x${n}, at${n}["a"])`],
  ({ n, form, M }) => [`const at${n} = ${form}${M}()·, ·x${n} = note(2)`, `note(x${n}, { [at${n}.a]: 1 })`],
  ({ n, form, M }) => [
    `note(function () {`,
    `-const at${n} = ${form}${M}()`,
    `"use strict"`,
    `return at${n}.a`,
    `}())`,
  ],
  ({ n, form, M, T }) => [`-const select${n} = (o${T(": any")}) => ·o.a.b`, `note(${form}${M}(select${n}))`],
  ({ n, form, M, T }) => [
    `function select${n}(o${T(": any")}) { return o.a }`,
    `note(${form}${M}(select${n}), select${n}({ a: 3 }))`,
  ],
  ({ n }) => [
    `const { a${n}, b${n} } = { a${n}: 1, get b${n}() { return note("read") } }`,
    `note(a${n}, nameof(() => b${n}))`,
  ],
  ({ n, form }) => [`const values${n} = note("made")`, `note(${form}(values${n}, o => o.a))`],
  ({ form, M }) => [`note(${form}${M}(o => o.rows[·note(1)·].b[note("k/~")]))`],
  ({ n, form, M }) => [`let i${n} = 0`, `note(${form}${M}(o => o.rows[i${n}][i${n}++][i${n}]), i${n})`],
  ({ n, form, M, T }) => [
    `const by${n} = (key${T(": string | number")}) => ${form}${M}(o => [o.a[key${T(" as string")}], o.b[${T("<number>")}key]])`,
    `note(by${n}(1), by${n}("a/b"))`,
  ],
  ({ n, form, M, T }) => [
    `const by${n} = (i${T(": any")} = 0, key${T(": any")} = "") => ${form}${M}(o => o.a[i][key])`,
    `note(by${n}("draft", 2), by${n}())`,
  ],
  ({ n, form, M, T }) => [`const none${n}${T(": string[]")} = []`, `note(${form}${M}(o => o.a[none${n}[0]]))`],
  ({ form, M }) => [`note(${form}${M}(o => o.a[pathof${M}(·p => p.b)]·))`],
  ({ form, M, T }) => [`note(${form}${M}(·o => o.a)${T(" as unknown")})`],
  ({ form, M }) => [`note((() => { return ${form}${M}(·o => ({ ·a: o.a·, b: [·o.b] })) })())`],
  ({ form, M }) => [`${form}${M}(·o => [o.a, o.b[note(4)]]).forEach(note)`],
  ({ M }) => [`note(\`$\${pathof${M}(o => o["{a}"])}\${pathof${M}(o => o.b[note(5)])}\`)`],
  ({ n, M }) => [
    `let i${n} = 0`,
    `const cell${n} = accessorof${M}()(o => o.rows[i${n}])`,
    `i${n}++`,
    `note(cell${n}.path, cell${n}.get({ rows: [6, 7] }))`,
  ],
  ({ n, M, T }) => [`-function both${n}(o${T(": any")}) { return [o.a, o.b] }`, `pathof${M}(both${n}).forEach(note)`],
  () => [`;[8].forEach(note)`],
);

export const program = fc
  .record({
    isTyped: fc.boolean(),
    semicolon: fc.constantFrom(";", ""),
    lineEnd: fc.constantFrom("\n", "\r\n"),
    imported: fc.array(imports, { maxLength: 4 }),
    stated: fc.array(statements, { minLength: 1, maxLength: 5 }),
    dice: fc.array(fc.nat(999), { minLength: 47, maxLength: 47 }),
  })
  .map(({ isTyped, semicolon, lineEnd, imported, stated, dice }) => {
    let count = 0;
    const sometimes = (list, odds) =>
      (list[dice[count++ % dice.length] % (list.length * odds)] ?? "").replace("#", count);
    const T = (typed, untyped = "") => (isTyped ? typed : untyped);
    const make = ([maker, suffix]) => maker({ n: count++, form: `pathof${suffix}`, T, M: T("<any>") });
    const parts = imported.map(make);
    const head = parts.flatMap(([lines]) => lines);
    head.splice(dice[0] % (head.length + 1), 0, '-import { ·accessorof, nameof·, pathof } from "pathof.macro"');
    const lines = [
      'import { note } from "probe"',
      ...head,
      ...parts.flatMap(([, uses]) => uses),
      ...stated.flatMap(make),
    ];
    const text = lines.flatMap(line => [
      sometimes(ABOVE, 4),
      line.startsWith("-") ? sometimes(DIRECTIVES, 2) : "",
      line.replace(/^-/, "").replaceAll(GAP, () => sometimes(COMMENTS, 4)) +
        (/^-function|\{$/.test(line) ? "" : semicolon),
    ]);
    return { extension: isTyped ? "ts" : "js", text: `${text.filter(Boolean).join("\n")}\n`.replaceAll("\n", lineEnd) };
  });
