import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { loadOldest } from "../../../conformance/support/compilers.mjs";
import { createProject } from "../../../conformance/support/scratch-project.mjs";
import { services } from "./services.mjs";

// In each line of code, ‸ is the cursor.
const COMPLETIONS = [
  ["the members of the model and nothing else", "pathof<User>()(u => u.‸)", ["address", "born", "pay", "pets"]],
  ["the keys of the model on a bound pathof, and no member of a function", "at.‸", ["address", "born", "pay", "pets"]],
  ["the keys of every arm on a bound pathof", 'pathof.keys<User["pay"]>().‸', ["iban", "kind", "last4"]],
  ["a name that the model has", 'pathof<User["pets"][0]>().‸', ["name"]],
  ["the members of an optional object", "pathof(user, u => u.address.‸)", ["city", "zip"]],
  ["the members of an object in a call with <Model>", "pathof<User>(u => u.address.‸)", ["city", "zip"]],
  ["the members of every arm of a union", "nameof(user, u => u.pay.‸)", ["iban", "kind", "last4"]],
  ["the members of an element", "accessorof(user, u => u.pets[0].‸)", ["name"]],
  ["members inside a selection", "pathof(user, u => [u.born, { a: u.address.‸ }])", ["city", "zip"]],
  ["the length of an array but not its methods", "pathof(user, u => u.pets.‸)", ["length"]],
  ["the letter cases", 'pathof(user, u => u.born, { case: "‸" })', ["camel", "pascal", "snake"]],
];

// The styles are not called here: at a call of an overloaded member, TypeScript 5.9 shows no doc comment but a signature's.
const HOVERS = [
  ["patho‸f(user, u => u.born)", "joined by dots"],
  ["a‸t(u => u.born)", "one key as a member"],
  ["a‸t(u => [u.born])", "array or object"],
  ['a‸t(u => u.born, { case: "snake" })', "letter case"],
  ["patho‸f<User>(u => u.born)", "Add `()` after the model"],
  ["patho‸f<User>().born", "joined by dots"],
  ["pathof.bra‸cket", "an index in brackets"],
  ["pathof.quo‸ted", "quotes a dynamic string"],
  ["pathof.poi‸nter", "JSON Pointer"],
  ["pathof.ke‸ys", "fresh array"],
  ["name‸of(() => user)", "The last key"],
  ["nameof.mem‸ber()", "nearest enclosing method"],
  ["nameof.ty‸pe<User>()", "name of a type"],
  ["accessor‸of<User>()", "null-safe"],
  ["condition‸of<User>()", "into data"],
];

const ts = loadOldest();
const types = join(dirname(createRequire(import.meta.url).resolve("pathof.macro/package.json")), "types");
const index = ts.createSourceFile(
  "index.d.ts",
  readFileSync(join(types, "index.d.ts"), "utf8"),
  ts.ScriptTarget.Latest,
);
const EXPORTS = index.statements.flatMap(({ exportClause }) => exportClause.elements.map(({ name }) => name.text));
const importLine = name => `import type { ${name} as ‸_${name} } from "pathof.macro"`;

const MARKED = `
  import { accessorof, conditionof, nameof, pathof } from "pathof.macro";
  interface User {
    /** When the user was born. */
    born: Date;
    address?: { city: string; zip: number };
    pets: { name: string }[];
    pay: { kind: "card"; last4: string } | { kind: "transfer"; iban: string };
  }
  declare const user: User;
  const at = pathof<User>();
  pathof(user, u => u.bo‸rn);
  at.bo‸rn;
  ${[...COMPLETIONS.map(([, code]) => code), ...HOVERS.map(([code]) => code), ...EXPORTS.map(importLine)].join(";\n")}
`;
const unmarked = text => text.replaceAll("‸", "");

describe.each(services)("$name", ({ open }) => {
  let project, service;

  function cursorIn(code) {
    const before = MARKED.slice(0, MARKED.indexOf(code) + code.indexOf("‸"));
    return { file: project.path("hints.ts"), offset: unmarked(before).length };
  }

  beforeAll(async () => {
    project = createProject({ "hints.ts": unmarked(MARKED) });
    service = await open(project);
  });

  afterAll(async () => {
    await service.close();
    project.remove();
  });

  test.each(COMPLETIONS)("completion offers %s", async (_, code, names) => {
    // TypeScript 7 offers a function's `[Symbol.hasInstance]` under the name `Symbol`.
    expect((await service.complete(cursorIn(code))).filter(name => name !== "Symbol").toSorted()).toEqual(names);
  });

  test.each(HOVERS)("a hover on %s explains that very function, with an example", async (code, phrase) => {
    const text = await service.hover(cursorIn(code));
    expect(text).toContain(phrase);
    expect(text).toContain("@example");
  });

  test.each(EXPORTS)("the export %s has a doc comment with an example", async name => {
    expect(await service.hover(cursorIn(importLine(name)))).toContain("@example");
  });

  test.each(["u.bo‸rn", "at.bo‸rn"])("a hover on %s shows the model's own doc comment", async code => {
    expect(await service.hover(cursorIn(code))).toContain("When the user was born.");
  });
});
