// Programs with one random selector. A program calls `note` with each result.
import * as fc from "fast-check";

const AWKWARD = [
  '"',
  "'",
  "`",
  "${",
  "$",
  "{",
  "}",
  "\\",
  "\\u",
  "\n",
  "\r",
  "\t",
  "\0",
  "\u2028",
  "\u2029",
  "\ufeff",
  "\u00a0",
  " ",
  "/",
  "~",
  "</script>",
  "*/",
  "é",
  "名",
  "😀",
  "a",
];
const NUMERIC = ["0", "1", "7", "e", "E", "x", "b", "-", "+", " ", "Infinity"];
const joined = (pieces, minLength) =>
  fc.array(fc.constantFrom(...pieces), { minLength, maxLength: 4 }).map(parts => parts.join(""));

const word = fc.constantFrom("a", "items", "ownerID", "class", "$", "_x1", "名前", "pathof", "s");
const harmless = fc.oneof(word, joined(AWKWARD.slice(2), 1), fc.string({ unit: "binary", minLength: 1, maxLength: 5 }));
const anyKey = fc.oneof(
  { weight: 12, arbitrary: harmless },
  { weight: 2, arbitrary: joined(NUMERIC, 1) },
  { weight: 2, arbitrary: joined([...AWKWARD, ".", "[", "]"], 0) },
  {
    weight: 1,
    arbitrary: fc.constantFrom("__proto__", "constructor", "prototype", "\ud800", "a\udfff", "4294967295", ""),
  },
);
const casedKey = fc
  .array(fc.constantFrom(..."abzABZ019_ -éÉßяЯσΩ名"), { minLength: 1, maxLength: 8 })
  .map(letters => letters.join(""));

const escaped = key =>
  key
    .split("")
    .map(unit => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .join("");
const backticked = key => `\`${JSON.stringify(key).slice(1, -1).replace(/`|\$/g, "\\$&")}\``;
const spelled = keys =>
  fc
    .tuple(
      keys,
      fc.constantFrom(JSON.stringify, backticked, key => `'${escaped(key)}'`),
    )
    .map(([key, spell]) => spell(key));

const index = fc
  .oneof(fc.nat(9), fc.nat(2 ** 32 - 2))
  .chain(n => fc.constantFrom(`${n}`, `0x${n.toString(16)}`, `${n}.0`, `"${n}"`));
const dynamicKey = fc.oneof(spelled(anyKey), fc.constantFrom("0", "12", "-1", "1.5")).map(value => `dynamic(${value})`);

/** Each takes the chain so far. */
const link = (keys, isDynamic) =>
  fc
    .tuple(
      fc.oneof(
        word.map(name => `.${name}`),
        ...[spelled(keys), index, ...(isDynamic ? [dynamicKey] : [])].map(key => key.map(text => `[${text}]`)),
      ),
      fc.nat(9),
    )
    .map(([step, dress]) => chain => {
      const dressed = [`(${chain})`, `${chain}!`, `(${chain} as any)`, `${chain} /* . */\n`][dress] ?? chain;
      return dress === 4 ? `${chain}?.${step.replace(/^\./, "")}` : dressed + step;
    });

const chainFrom = (root, keys, isDynamic, minLength) =>
  fc
    .array(link(keys, isDynamic), { minLength, maxLength: 4 })
    .map(links => links.reduce((text, next) => next(text), root));

function selection(keys, isDynamic) {
  const chain = chainFrom("s", keys, isDynamic, 1);
  return fc.letrec(tie => ({
    body: fc.oneof(
      { maxDepth: 2 },
      { weight: 6, arbitrary: chain },
      { weight: 1, arbitrary: fc.array(tie("body"), { maxLength: 2 }).map(members => `[${members}]`) },
      {
        weight: 1,
        arbitrary: fc
          .tuple(harmless, tie("body"))
          .map(([label, member]) => `({ ${JSON.stringify(label)}: ${member} })`),
      },
    ),
  })).body;
}

const FUNCTIONS = [
  body => `s => ${body}`,
  body => `(s: any) => { return ${body} }`,
  body => `function (s) { return ${body}; }`,
];
const SHAPES = [
  (form, args) => `note(${form}(${args}))`,
  (form, args) => `note(${form}<Model>()(${args}))`,
  (form, args) => `note(${form}(form.values, ${args}))`,
  (form, args) => `{ const at = ${form}<Model>(); note(at(${args})) }`,
];

const STYLES = ["pathof", "pathof.bracket", "pathof.quoted", "pathof.pointer", "pathof.keys"];
const anyForm = fc.constantFrom(...STYLES, "nameof");
const anyCase = fc.constantFrom("", "", "", "camel", "pascal", "snake");

export const selectorProgram = fc
  .tuple(anyForm, anyCase, fc.constantFrom(...FUNCTIONS), fc.constantFrom(...SHAPES))
  .chain(([form, letterCase, fn, shape]) =>
    // `nameof` evaluates no key, where the oracle must.
    selection(letterCase ? casedKey : anyKey, form !== "nameof").map(
      body => `const form = { values: {} };\n${shape(form, fn(body) + (letterCase && `, { case: "${letterCase}" }`))}`,
    ),
  );

/** Places that only read a member, though most look like one that changes or calls it. */
const READS = [
  member => `note(${member})`,
  member => `note((${member})!)`,
  member => `${member}`,
  member => `const o: any = {}; o[${member}] = 1; note(Object.keys(o))`,
  member => `const [v = ${member}] = []; note(v)`,
  member => `for (const v of [${member}]) note(v)`,
  member => `note(new Array(${member}, 0))`,
  member => `if (${member}) note(1)`,
  member => `export const v = ${member}; note(v)`,
];

export const memberProgram = fc
  .tuple(
    fc.constantFrom(...STYLES),
    fc.array(
      fc.tuple(
        fc.boolean(),
        fc.oneof(link(anyKey, true), link(joined([".", "[", "a", "'"], 0), true)),
        fc.constantFrom(...READS),
      ),
      { minLength: 1, maxLength: 3 },
    ),
  )
  .map(([form, uses]) =>
    [
      `const at = ${form}<Model>()`,
      ...uses.map(
        ([isBound, step, read], n) => `namespace Use${n} { ${read(step(isBound ? "at" : `${form}<Model>()`))} }`,
      ),
    ].join(";\n"),
  );

/** A closure's root, and the statement that gives it a value. SWC rewrites the last before a plugin runs. */
const ROOTS = [
  ["myOrder", call => `const myOrder = variable("myOrder"); ${call}`],
  ["_名前", call => `((_名前: any) => { ${call} })(variable("_名前"))`],
  ["this.Owner", call => `new (class { Owner = variable("Owner"); constructor() { ${call} } })()`],
  ["myOrder", call => `namespace N { export const myOrder = variable("myOrder"); ${call} }`],
];

export const closureProgram = fc
  .tuple(anyForm, anyCase, fc.constantFrom(...ROOTS), fc.boolean())
  .chain(([form, letterCase, [root, around], hasBlock]) =>
    chainFrom(root, letterCase ? casedKey : anyKey, form !== "nameof", 0).map(chain => {
      const closure = hasBlock ? `() => { return ${chain} }` : `() => ${chain}`;
      return around(`note(${form}(${closure}${letterCase && `, { case: "${letterCase}" }`}))`);
    }),
  );
