// Random components and hooks, each with one call of the macro among the things that the React Compiler rewrites.
import * as fc from "fast-check";

const oneOf = (...choices) => fc.constantFrom(...choices);

const HEAD = `import { pathof, nameof, accessorof, conditionof } from "pathof.macro";
import { useState, useNote, note, memo } from "probe";
const at = pathof(), from = pathof.quoted(), shared = { a: 1 }, SHARED_KEY = "fooBar";
`;

const LOCALS = `
  const [i] = useState(2);
  const word = "fooBar", plain = "foo", digit = "3", three = 3, joined = "foo" + "Bar";
  const copy = shared, sharedKey = SHARED_KEY, alias = u, t0 = u + 1, u_2 = u + 2;`;

const staticKey = oneOf(".homeTown", ".id", "[0]", '["1"]', '["a b"]');
const dynamicKey = oneOf("i", "u", "i + 1", "word", "plain", "digit", "three", "joined", "sharedKey", "SHARED_KEY").map(
  key => `[${key}]`,
);
const keys = fc.array(fc.oneof(staticKey, dynamicKey), { minLength: 1, maxLength: 3 }).map(all => all.join(""));
const style = oneOf("pathof", "pathof.bracket", "pathof.quoted", "pathof.pointer", "pathof.keys");
const options = oneOf("", "", ', { case: "snake" }');
const variable = oneOf("u", "i", "copy", "alias", "shared", "t0", "u_2", "word");
const selector = fc
  .tuple(oneOf("o", "o", "row"), keys, oneOf("arrow", "arrow", "function", "named"))
  .map(([o, path, form]) =>
    form === "arrow" ? `${o} => ${o}${path}` : `function ${form === "named" ? "own" : ""}(${o}) { return ${o}${path} }`,
  );

const call = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(fc.oneof(style, oneOf("at", "to")), selector, options).map(([f, s, o]) => `${f}(${s}${o})`),
  },
  fc.tuple(style, selector, options).map(([f, s, o]) => `${f}(shared, ${s}${o})`),
  fc.tuple(selector, options).map(([s, o]) => `accessorof(${s}${o}).path`),
  fc.tuple(keys, variable, options).map(([path, v, o]) => `conditionof(o => o${path} === ${v}${o})`),
  { weight: 2, arbitrary: variable.map(v => `nameof(() => ${v})`) },
  {
    weight: 2,
    arbitrary: fc.tuple(style, variable, keys, options).map(([f, v, path, o]) => `${f}(() => ${v}${path}${o})`),
  },
  fc.tuple(keys, options).map(([path, o]) => `nameof(o => o${path}.lastName${o})`),
);

/** `from` is bound in the module, and `to` in the component. */
const member = fc
  .tuple(oneOf("at", "from", "from", "to", "to", "pathof.keys()", "pathof.pointer()"), fc.oneof(staticKey, dynamicKey))
  .map(([bound, key]) => bound + key);

/** Calls that read only what every style spells alike, and so must pass in silence. */
const plainCall = fc.oneof(
  keys.map(path => `at(o => o${path})`),
  fc.oneof(staticKey, dynamicKey).map(key => `at${key}`),
);

// Where the result goes decides whether the compiler memoizes it, and so whether it imports its runtime.
const PLACES = [
  x => `return <a name={note(${x})} />;`,
  x => `const path = ${x}; note(path); return [path];`,
  x => `note(${x}); return null;`,
  x => `useNote(${x}); return null;`,
  x => `return [7].map(u => note(${x}));`,
  x => `[7].forEach(u => { note(${x}) }); return null;`,
  x => `{ const u = useState(5)[0]; note(${x}); note(u) } return null;`,
  x => `const handle = () => note(${x}); handle(); return <a onClick={handle} />;`,
  x => `for (const u of [7]) note(${x}); return null;`,
  x => `const list = []; useState(0); list.push(note(${x})); return <a list={list} />;`,
  x => `const row = <a name={note(${x})} u={u} />; useNote(0); return <b i={i} row={row} again={note(${x})} />;`,
  x => `useNote(0); const handle = () => note([${x}, u]); useNote(handle()); return <a onClick={handle} />;`,
];
const OWNERS = [
  body => `export function Form({ u }) {${body}\n}\nForm({ u: 1 });`,
  body => `export const Form = memo(({ u }) => {${body}\n});\nForm({ u: 1 });`,
  body => `export const useForm = u => {${body}\n};\nuseForm(1);`,
];

const programOf = calls =>
  fc
    .tuple(calls, oneOf(...PLACES), oneOf(...OWNERS))
    .map(
      ([x, place, owner]) =>
        HEAD + owner(`${LOCALS}\n  ${/^to\b/.test(x) ? "const to = pathof.bracket();" : ""} ${place(x)}`),
    );

export const component = programOf(call);
export const plainComponent = programOf(plainCall);
export const componentWithMember = programOf(member);
