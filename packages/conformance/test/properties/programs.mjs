// Generators of source text. A program calls `note` with each result.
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

function selection(keys, isDynamic) {
  const chain = fc
    .array(link(keys, isDynamic), { minLength: 1, maxLength: 4 })
    .map(links => links.reduce((text, next) => next(text), "s"));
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
  (form, args) => `{ const field = ${form}<Model>(); note(field(${args})) }`,
];

export const selectorProgram = fc
  .tuple(
    fc.constantFrom("pathof", "pathof.bracket", "pathof.quoted", "pathof.pointer", "pathof.keys", "nameof"),
    fc.constantFrom("", "", "", "camel", "pascal", "snake"),
    fc.constantFrom(...FUNCTIONS),
    fc.constantFrom(...SHAPES),
  )
  .chain(([form, letterCase, fn, shape]) =>
    // `nameof` evaluates no key, where the oracle must.
    selection(letterCase ? casedKey : anyKey, form !== "nameof").map(
      body => `const form = { values: {} };\n${shape(form, fn(body) + (letterCase && `, { case: "${letterCase}" }`))}`,
    ),
  );

/** Each runs `body` once, with `name` standing for `own` there or, in the last few, close by. */
const SHADOWS = [
  (name, body) => `;(${name} => { ${body} })(own)`,
  (name, body) => `;(function ({ a: [${name} = own] = [] }) { ${body} })({})`,
  (name, body) => `{ const ${name} = own\n${body} }`,
  (name, body) => `;(function () { { var ${name} = own }\n${body} })()`,
  (name, body) => `;(() => { ${body}\nfunction ${name}() { return own() } })()`,
  (name, body) => `try { throw own } catch (${name}) { ${body} }`,
  (name, body) => `for (const ${name} of [own]) { ${body} }`,
  (name, body) => `switch (0) { default: let ${name} = own\n${body} }`,
  (name, body) => `;(class { static { var ${name} = own\n${body} } })`,
  (name, body) => `;({ set a(${name}) { ${body} } }).a = own`,
  (name, body) => `new (class { constructor(...[${name}]) { ${body} } })(own)`,
  (name, body) => `{ const ${name} = bind.bracket()\n${body} }`,
  (name, body) => `{ let ${name} = own } { ${body} }`,
  (name, body) => `;({ ${name}() { ${body} } }).${name}()`,
  (name, body) => `;(function (a = () => { ${body} }) { var ${name}; a() })()`,
  (name, body) => `{ type T = (${name}: 1) => void\n${body} }`,
];

const variable = fc.constantFrom("pathof", "nameof", "field");

export const shadowingProgram = fc
  .letrec(tie => ({
    statement: fc.oneof(
      { maxDepth: 4 },
      { weight: 1, arbitrary: variable.map(name => `note(${name}(s => s.a[0].b))`) },
      {
        weight: 2,
        arbitrary: fc
          .tuple(fc.constantFrom(...SHADOWS), variable, tie("body"))
          .map(([shadow, name, body]) => shadow(name, body)),
      },
    ),
    body: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }).map(statements => statements.join("\n")),
  }))
  .body.map(
    body => `import { pathof as bind } from "pathof.macro"\nconst own = () => "own", field = bind.pointer()\n${body}`,
  );
